import { and, eq } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { reviewDecisions, reviewItems } from "../../platform/db/schema";
import { roleLabel } from "../access-reviews/item-label";
import type { ErasureLog, Redactions } from "../activity/erasures";
import type { ActivityRow } from "../activity/store";
import { redactableEntries, replaceDetails } from "../activity/store";
import { hashOfEntry } from "../activity/write";
import type { StoredMatrix } from "../matrices/store";
import { mapFields, type Redactor } from "./redactor";

/**
 * The entry of an access review decision labels each item "Role · Name", without an id. The items are looked up, so
 * that the label of another person with the same name is kept.
 */
function redactDecision(db: Db, { details, at }: ActivityRow, redactor: Redactor): ActivityRow["details"] {
  const { id, names, pseudonym } = redactor.person;
  const { review, changes } = details;
  const isThisOne = and(eq(reviewDecisions.reviewId, Number(review)), eq(reviewDecisions.createdAt, at));
  function relabel(label: string, position: number): string {
    if (![id, ...names].some((name) => label.endsWith(` · ${name}`))) return redactor.text(label);
    const itemId = db.select().from(reviewDecisions).where(isThisOne).get()?.itemIds[position] ?? 0;
    const item = db.select().from(reviewItems).where(eq(reviewItems.id, itemId)).get();
    if (item?.kind !== "assignment") return redactor.text(label);
    return `${redactor.text(roleLabel(item))} · ${item.subject === id ? pseudonym : item.subjectName}`;
  }
  return mapFields(details, (value, field) =>
    field === "changes" && Array.isArray(changes)
      ? changes.map((change, position) => ({ ...change, subject: relabel(change.subject, position) }))
      : redactor.field(value, field),
  );
}

function redactDetails(db: Db, entry: ActivityRow, redactor: Redactor): ActivityRow["details"] {
  const { action, details } = entry;
  const { id, pseudonym } = redactor.person;
  // These hold only numbers and the names of environments.
  if (action.startsWith("settings.")) return details;
  if (action === "access-review.decide") return redactDecision(db, entry, redactor);
  // A download of one member's access has their id as its source, and a download of the log has what was searched for.
  const isAboutThem = (value: unknown, field: string): boolean =>
    value === id &&
    (field === "source" ? /^member \(/.test(String(details.format)) : action === "export.activity" && field === "text");
  return mapFields(details, (value, field) => (isAboutThem(value, field) ? pseudonym : redactor.field(value, field)));
}

/**
 * Call this before the review items are redacted. An entry that was tampered with is redacted too, but its new hash is
 * not returned, so `verify` still reports it.
 */
export function redactActivity(
  db: Db,
  stored: StoredMatrix,
  redactor: Redactor,
  log: ErasureLog,
): Redactions["entries"] {
  const redactions: Redactions["entries"] = [];
  for (const entry of redactableEntries(db, stored.id)) {
    const details = redactDetails(db, entry, redactor);
    if (JSON.stringify(details) === JSON.stringify(entry.details)) continue;
    replaceDetails(db, entry.id, details);
    if (hashOfEntry(entry) === log.entryHash(entry))
      redactions.push({ id: entry.id, hash: hashOfEntry({ ...entry, details }) });
  }
  return redactions;
}
