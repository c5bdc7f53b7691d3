import { escaped, titledTable } from "@rolegrid/shared/text/markdown";
import { writeCsv } from "@rolegrid/shared/text/spreadsheet";
import { capitalise, count, listOf } from "@rolegrid/shared/text/words";
import type { Db } from "../../platform/db/connection";
import type { Actor } from "../activity/actor";
import { recordAlone } from "../activity/write";
import type { StoredMatrix } from "../matrices/store";
import { requireVersion } from "../matrices/versions";
import { roleLabel } from "./item-label";
import { findItems, type ItemWithVerdict } from "./items";
import { outcomeOf, type ReviewOutcome } from "./outcome";
import { requireAccessReview } from "./reviews";
import type { AccessReview } from "./store";
import { overrulingsOf } from "./verdicts";

interface Evidence {
  matrixName: string;
  contentHash: string;
  review: AccessReview;
  items: ItemWithVerdict[];
  outcome: ReviewOutcome | null;
}

const timeOf = (time: number | null): string => (time === null ? "" : new Date(time).toISOString());
const verdictCells = ({ decision, deciderName, decidedAt, note }: ItemWithVerdict): string[] => [
  decision ?? "not reviewed",
  deciderName ?? "",
  timeOf(decidedAt),
  note,
];
const isRemoval = ({ kind, decision }: ItemWithVerdict): boolean => kind === "assignment" && decision === "revoke";

/** The columns for an assignment's location and end. A review in which no item has either gets none. */
function locationColumns(items: readonly ItemWithVerdict[]): {
  head: string[];
  cells(item: ItemWithVerdict): string[];
} {
  if (!items.some(({ scope, until }) => scope || until)) return { head: [], cells: () => [] };
  const idsOf = ({ scope }: ItemWithVerdict): string =>
    Object.entries(scope ?? {})
      .map(([key, id]) => `${key}=${id}`)
      .join("; ");
  return { head: ["scope", "until"], cells: (item) => [idsOf(item), item.until ?? ""] };
}

function writeRemovals({ items }: Evidence): string {
  const where = locationColumns(items);
  return writeCsv([
    ["id", "name", "email", "role to remove", ...where.head],
    ...items
      .filter(isRemoval)
      .map((item) => [item.subject, item.subjectName, item.detail, item.role, ...where.cells(item)]),
  ]);
}

function outcomeFacts({ draftId }: AccessReview, outcome: ReviewOutcome): string[] {
  const { draftStatus, publishedVersion, newestVersion, revoked, stillGranted } = outcome;
  const draftOutcomes = {
    open: "**has not been published**",
    discarded: "**was discarded**",
    published: `was published as version ${publishedVersion}`,
  };
  const newest = `version ${newestVersion}, the newest,`;
  return [
    ...(draftStatus
      ? [`The revoked permissions went to draft \`${draftId}\`, which ${draftOutcomes[draftStatus]}`]
      : []),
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
  const where = locationColumns(items);
  const itemHead = ["version", "kind", "role", "permission or member", "name", "detail", "risk"];
  return writeCsv([
    [...itemHead, "decision", "by", "when", "note", "overruled revoke by", "outcome", ...where.head],
    ...items.map((item) => [
      String(review.version),
      item.kind,
      item.role,
      item.subject,
      item.subjectName,
      item.detail,
      item.risk ?? "",
      ...verdictCells(item),
      listOf(overrulingsOf(item).map(({ revokerName }) => revokerName)),
      outcomes.get(item.id) ?? "",
      ...where.cells(item),
    ]),
  ]);
}

function writeMarkdown({ matrixName, contentHash, review, items, outcome }: Evidence): string {
  const countOf = (decision: ItemWithVerdict["decision"]): number =>
    items.filter((item) => item.decision === decision).length;
  const where = locationColumns(items);
  const whereHead = where.head.map(capitalise);
  const rowsOf = (kind: ItemWithVerdict["kind"]): string[][] =>
    items
      .filter((item) => item.kind === kind)
      .map((item) => [
        item.roleName,
        item.subjectName,
        item.detail,
        ...(kind === "assignment" ? where.cells(item) : []),
        item.risk ?? "",
        ...verdictCells(item),
      ]);
  const verdictHead = ["Risk", "Decision", "By", "When", "Note"];
  const facts = [
    `Matrix: ${escaped(matrixName)}, version ${review.version}, content hash \`${contentHash}\``,
    `Started by ${escaped(review.authorName)} at ${timeOf(review.createdAt)}, due ${review.due}`,
    `Reviewers: ${escaped(listOf(review.reviewers.map(({ name }) => name)))}`,
    review.closedAt === null
      ? "**Still open: decisions can change.**"
      : `Closed by ${escaped(review.closerName ?? "")} at ${timeOf(review.closedAt)}`,
    `${countOf("keep")} kept, ${countOf("revoke")} revoked, ${countOf(null)} not reviewed`,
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
          roleLabel(item),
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
      ["Member", "Id", "Role", ...whereHead],
      items.filter(isRemoval).map((item) => [item.subjectName, item.subject, item.role, ...where.cells(item)]),
    ),
    ...titledTable("Permissions of roles", ["Role", "Permission", "Access", ...verdictHead], rowsOf("cell")),
    ...titledTable("Role assignments", ["Role", "Member", "Email", ...whereHead, ...verdictHead], rowsOf("assignment")),
  ];
  return `${parts.join("\n\n")}\n`;
}

const CSV = "text/csv; charset=utf-8";

const EVIDENCE_FORMATS = {
  markdown: { name: "evidence.md", mediaType: "text/markdown; charset=utf-8", write: writeMarkdown },
  csv: { name: "evidence.csv", mediaType: CSV, write: writeCsvEvidence },
  removals: { name: "assignments-to-remove.csv", mediaType: CSV, write: writeRemovals },
};

/** Writes the file that an auditor gets, and logs the download. */
export function exportEvidence(
  db: Db,
  actor: Actor,
  stored: StoredMatrix,
  id: number,
  format: keyof typeof EVIDENCE_FORMATS,
): { fileName: string; mediaType: string; text: string } {
  const review = requireAccessReview(db, stored, id);
  const { name, mediaType, write } = EVIDENCE_FORMATS[format];
  const { contentHash } = requireVersion(db, stored, review.version);
  const outcome = outcomeOf(db, stored, review);
  const text = write({ matrixName: stored.name, contentHash, review, items: findItems(db, review), outcome });
  recordAlone(db, actor, "export.report", stored.id, { file: name, review: id });
  return { fileName: `${stored.slug}-review-${id}-${name}`, mediaType, text };
}
