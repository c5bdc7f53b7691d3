import { and, eq, gt, isNull, like, ne, or } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { activity, reviewDecisions, reviewItems } from "../../platform/db/schema";
import { ERASURE_ACTION, type ErasureLog, type Redactions } from "../activity/erasures";
import { hashOfEntry } from "../activity/write";
import type { StoredMatrix } from "../matrices/matrices";
import { mapFields, type Redactor } from "./redactor";

type Entry = typeof activity.$inferSelect;

/** The matrix's entries, and downloads of the whole log, which record what was searched for. */
function* entriesOf(db: Db, stored: StoredMatrix): Generator<Entry> {
  const isLogExport = and(isNull(activity.matrixId), like(activity.action, "export.%"));
  const isWanted = and(or(eq(activity.matrixId, stored.id), isLogExport), ne(activity.action, ERASURE_ACTION));
  for (let after: number | undefined = 0; after !== undefined; ) {
    const isNext = and(isWanted, gt(activity.id, after));
    const page: Entry[] = db.select().from(activity).where(isNext).orderBy(activity.id).limit(1000).all();
    yield* page;
    after = page.at(-1)?.id;
  }
}

/**
 * A decision's entry labels each item "Role · Name", without an id. The decision's own row says which items those were,
 * so that a namesake's label is left alone.
 */
function redactDecision(db: Db, { details, at }: Entry, redactor: Redactor): Entry["details"] {
  const { id, names, pseudonym } = redactor.person;
  const { review, changes } = details;
  const isThisOne = and(eq(reviewDecisions.reviewId, Number(review)), eq(reviewDecisions.createdAt, at));
  function relabel(label: string, position: number): string {
    if (![id, ...names].some((name) => label.endsWith(` · ${name}`))) return redactor.text(label);
    const itemId = db.select().from(reviewDecisions).where(isThisOne).get()?.itemIds[position] ?? 0;
    const item = db.select().from(reviewItems).where(eq(reviewItems.id, itemId)).get();
    if (item?.kind !== "assignment") return redactor.text(label);
    return `${redactor.text(item.roleName)} · ${item.subject === id ? pseudonym : item.subjectName}`;
  }
  return mapFields(details, (value, field) =>
    field === "changes" && Array.isArray(changes)
      ? changes.map((change, position) => ({ ...change, subject: relabel(change.subject, position) }))
      : redactor.field(value, field),
  );
}

function redactDetails(db: Db, entry: Entry, redactor: Redactor): Entry["details"] {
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
 * It must run before the review items are redacted. An entry that had been tampered with is redacted too, but is not
 * vouched for, so `verify` still reports it.
 */
export function redactActivity(
  db: Db,
  stored: StoredMatrix,
  redactor: Redactor,
  log: ErasureLog,
): Redactions["entries"] {
  const redactions: Redactions["entries"] = [];
  for (const entry of entriesOf(db, stored)) {
    const details = redactDetails(db, entry, redactor);
    if (JSON.stringify(details) === JSON.stringify(entry.details)) continue;
    db.update(activity).set({ details }).where(eq(activity.id, entry.id)).run();
    if (hashOfEntry(entry) === log.entryHash(entry))
      redactions.push({ id: entry.id, hash: hashOfEntry({ ...entry, details }) });
  }
  return redactions;
}
