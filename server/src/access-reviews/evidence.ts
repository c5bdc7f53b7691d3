import { escaped, titledTable } from "@rolegrid/shared/text/markdown";
import { writeCsv } from "@rolegrid/shared/text/spreadsheet";
import { listOf } from "@rolegrid/shared/text/words";
import type { Item } from "./items";
import type { AccessReview } from "./reviews";

interface Evidence {
  matrixName: string;
  contentHash: string;
  review: AccessReview;
  items: Item[];
}

const timeOf = (time: number | null): string => (time === null ? "" : new Date(time).toISOString());
const verdictOf = ({ decision, deciderName, decidedAt, note }: Item): string[] => [
  decision ?? "not reviewed",
  deciderName ?? "",
  timeOf(decidedAt),
  note,
];
const isRemoval = ({ kind, decision }: Item): boolean => kind === "assignment" && decision === "revoke";

function writeMarkdown({ matrixName, contentHash, review, items }: Evidence): string {
  const tally = (decision: Item["decision"]): number => items.filter((item) => item.decision === decision).length;
  const rowsOf = (kind: Item["kind"]): string[][] =>
    items
      .filter((item) => item.kind === kind)
      .map((item) => [item.roleName, item.subjectName, item.detail, item.risk ?? "", ...verdictOf(item)]);
  const verdictHead = ["Risk", "Decision", "By", "When", "Note"];
  const facts = [
    `Matrix: ${escaped(matrixName)}, version ${review.version}, content hash \`${contentHash}\``,
    `Started by ${escaped(review.authorName)} at ${timeOf(review.createdAt)}, due ${review.due}`,
    `Reviewers: ${escaped(listOf(review.reviewers.map(({ name }) => name)))}`,
    review.closedAt === null
      ? "**Still open: decisions can change.**"
      : `Closed by ${escaped(review.closerName ?? "")} at ${timeOf(review.closedAt)}`,
    `${tally("keep")} kept, ${tally("revoke")} revoked, ${tally(null)} not reviewed`,
    ...(review.draftId ? [`The revoked permissions went to draft \`${review.draftId}\``] : []),
  ];
  const parts = [
    `# Access review: ${escaped(review.title)}`,
    facts.map((fact) => `- ${fact}`).join("\n"),
    ...titledTable(
      "Role assignments to remove",
      ["Member", "Id", "Role"],
      items.filter(isRemoval).map(({ subjectName, subject, role }) => [subjectName, subject, role]),
    ),
    ...titledTable("Permissions of roles", ["Role", "Permission", "Access", ...verdictHead], rowsOf("cell")),
    ...titledTable("Role assignments", ["Role", "Member", "Email", ...verdictHead], rowsOf("assignment")),
  ];
  return `${parts.join("\n\n")}\n`;
}

const CSV = "text/csv; charset=utf-8";

export const EVIDENCE_FORMATS = {
  markdown: { name: "evidence.md", mediaType: "text/markdown; charset=utf-8", write: writeMarkdown },
  csv: {
    name: "evidence.csv",
    mediaType: CSV,
    write: ({ review, items }: Evidence): string =>
      writeCsv([
        ["version", "kind", "role", "permission or member", "name", "detail", "risk", "decision", "by", "when", "note"],
        ...items.map((item) => [
          String(review.version),
          item.kind,
          item.role,
          item.subject,
          item.subjectName,
          item.detail,
          item.risk ?? "",
          ...verdictOf(item),
        ]),
      ]),
  },
  removals: {
    name: "assignments-to-remove.csv",
    mediaType: CSV,
    write: ({ items }: Evidence): string =>
      writeCsv([
        ["id", "name", "email", "role to remove"],
        ...items.filter(isRemoval).map((item) => [item.subject, item.subjectName, item.detail, item.role]),
      ]),
  },
};
