import { escaped, titledTable } from "@rolegrid/shared/text/markdown";
import { writeCsv } from "@rolegrid/shared/text/spreadsheet";
import { count, listOf } from "@rolegrid/shared/text/words";
import type { Item } from "./items";
import type { Outcome } from "./outcome";
import type { AccessReview } from "./reviews";
import { overrulingsOf } from "./verdicts";

interface Evidence {
  matrixName: string;
  contentHash: string;
  review: AccessReview;
  items: Item[];
  outcome: Outcome | null;
}

const timeOf = (time: number | null): string => (time === null ? "" : new Date(time).toISOString());
const verdictOf = ({ decision, deciderName, decidedAt, note }: Item): string[] => [
  decision ?? "not reviewed",
  deciderName ?? "",
  timeOf(decidedAt),
  note,
];
const isRemoval = ({ kind, decision }: Item): boolean => kind === "assignment" && decision === "revoke";

function outcomeFacts({ draftId }: AccessReview, outcome: Outcome): string[] {
  const { draftStatus, publishedVersion, newestVersion, revoked, stillGranted } = outcome;
  const fates = {
    open: "**has not been published**",
    discarded: "**was discarded**",
    published: `was published as version ${publishedVersion}`,
  };
  const newest = `version ${newestVersion}, the newest,`;
  return [
    ...(draftStatus ? [`The revoked permissions went to draft \`${draftId}\`, which ${fates[draftStatus]}`] : []),
    stillGranted.length > 0
      ? `**Not carried out: ${newest} still grants ${stillGranted.length} of the ${count(revoked.length, "revoked permission")}**`
      : `Carried out: ${newest} grants none of the revoked permissions`,
  ];
}

function writeCsvEvidence({ review, items, outcome }: Evidence): string {
  const outcomes = new Map<number, string>();
  for (const { id } of outcome?.revoked ?? []) outcomes.set(id, `not granted in version ${outcome?.newestVersion}`);
  for (const { id } of outcome?.stillGranted ?? [])
    outcomes.set(id, `still granted in version ${outcome?.newestVersion}`);
  const itemHead = ["version", "kind", "role", "permission or member", "name", "detail", "risk"];
  return writeCsv([
    [...itemHead, "decision", "by", "when", "note", "overruled revoke by", "outcome"],
    ...items.map((item) => [
      String(review.version),
      item.kind,
      item.role,
      item.subject,
      item.subjectName,
      item.detail,
      item.risk ?? "",
      ...verdictOf(item),
      listOf(overrulingsOf(item).map(({ revokerName }) => revokerName)),
      outcomes.get(item.id) ?? "",
    ]),
  ]);
}

function writeMarkdown({ matrixName, contentHash, review, items, outcome }: Evidence): string {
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
    ...(outcome ? outcomeFacts(review, outcome) : []),
  ];
  const parts = [
    `# Access review: ${escaped(review.title)}`,
    facts.map((fact) => `- ${fact}`).join("\n"),
    ...titledTable(
      "Revoked permissions that are still granted",
      ["Role", "Permission"],
      outcome?.stillGranted.map(({ roleName, subjectName }) => [roleName, subjectName]) ?? [],
    ),
    ...titledTable(
      "Revokes that another reviewer overruled",
      ["Role", "Permission or member", "Revoked by", "When", "Note", "Kept by", "Reason"],
      items.flatMap((item) =>
        overrulingsOf(item).map(({ revokerName, revokedAt, revokerNote, keeperName, keeperNote }) => [
          item.roleName,
          item.subjectName,
          revokerName,
          timeOf(revokedAt),
          revokerNote,
          keeperName,
          keeperNote,
        ]),
      ),
    ),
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
  csv: { name: "evidence.csv", mediaType: CSV, write: writeCsvEvidence },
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
