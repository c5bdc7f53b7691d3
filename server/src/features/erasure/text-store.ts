// Redacts free text, such as titles, reasons and comments, in the tables that no hash covers.
import { and, eq, inArray, type SQL, sql } from "drizzle-orm";
import type { SQLiteColumn, SQLiteTable } from "drizzle-orm/sqlite-core";
import type { Db } from "../../platform/db/connection";
import { pack, unpack } from "../../platform/db/packed";
import * as schema from "../../platform/db/schema";
import type { StoredMatrix } from "../matrices/store";
import { redactPackedContent } from "./redact-content";
import type { Redactor } from "./redactor";

/** Returns how many values changed. `redact` gets and returns a value as SQLite stores it. */
function rewriteColumn<Value>(
  db: Db,
  column: SQLiteColumn,
  where: SQL | undefined,
  redact: (value: Value) => Value,
): number {
  const table: SQLiteTable = column.table;
  const rows = db
    .select({ rowid: sql<number>`rowid`, value: sql<Value | null>`${column}` })
    .from(table)
    .where(where)
    .all();
  let changed = 0;
  for (const { rowid, value } of rows) {
    const redacted = value === null ? null : redact(value);
    if (redacted === value) continue;
    db.run(sql`update ${table} set ${sql.identifier(column.name)} = ${redacted} where rowid = ${rowid}`);
    changed++;
  }
  return changed;
}

/** Returns how many values changed. */
export function redactTexts(db: Db, stored: StoredMatrix, redactor: Redactor): number {
  const { accessReviews, auditReports, deployments, dismissals, draftSteps, drafts, environments } = schema;
  const { followUps, matrices, reviewEvents, reviewDecisions, reviewItems, usageLoads } = schema;
  const ofMatrix = ({ matrixId }: { matrixId: SQLiteColumn }): SQL => eq(matrixId, stored.id);
  const under = (column: SQLiteColumn, parent: typeof drafts | typeof accessReviews | typeof environments): SQL =>
    inArray(column, db.select({ id: parent.id }).from(parent).where(ofMatrix(parent)));
  const cellItems = and(under(reviewItems.reviewId, accessReviews), eq(reviewItems.kind, "cell"));

  const text = (value: string): string => redactor.text(value);
  const json = (value: string): string => JSON.stringify(redactor.json(JSON.parse(value)));
  const places: [where: SQL | undefined, ...columns: SQLiteColumn[]][] = [
    [eq(matrices.id, stored.id), matrices.name, matrices.importMapping],
    [ofMatrix(drafts), drafts.title, drafts.reason],
    [under(reviewEvents.draftId, drafts), reviewEvents.text, reviewEvents.seen],
    [ofMatrix(followUps), followUps.reason, followUps.review],
    [under(deployments.environmentId, environments), deployments.reason, deployments.heldBecause],
    [ofMatrix(dismissals), dismissals.reason],
    [ofMatrix(accessReviews), accessReviews.title],
    [under(reviewItems.reviewId, accessReviews), reviewItems.roleName],
    [cellItems, reviewItems.subjectName],
    [under(reviewDecisions.reviewId, accessReviews), reviewDecisions.note],
    [ofMatrix(usageLoads), usageLoads.source],
    [ofMatrix(auditReports), auditReports.name],
  ];
  let changed = 0;
  for (const [where, ...columns] of places)
    for (const column of columns) changed += rewriteColumn(db, column, where, column.dataType === "json" ? json : text);

  for (const { detail } of db.selectDistinct({ detail: reviewItems.detail }).from(reviewItems).where(cellItems).all())
    redactor.checkKept(detail);
  redactor.checkKept(stored.slug);
  changed += rewriteColumn<Buffer>(
    db,
    draftSteps.edits,
    under(draftSteps.draftId, drafts),
    (packed) => redactPackedContent(packed, redactor) ?? packed,
  );
  changed += rewriteColumn<Buffer>(db, auditReports.report, ofMatrix(auditReports), (packed) => {
    const report = unpack(packed);
    const redacted = redactor.json(report);
    return JSON.stringify(redacted) === JSON.stringify(report) ? packed : pack(redacted);
  });
  return changed;
}
