import { and, desc, eq, getTableColumns, lt, notInArray } from "drizzle-orm";
import { markNew, type Report } from "../../analyzer/report";
import type { Db } from "../../platform/db/connection";
import { pack, unpack } from "../../platform/db/packed";
import { auditReports } from "../../platform/db/schema";
import { Refusal } from "../../platform/refusal";
import type { Actor } from "../activity/actor";
import { write } from "../activity/write";
import type { StoredMatrix } from "../matrices/matrices";

const MAX_STORED_REPORTS = 50;

const { report: _report, matrixId: _matrixId, ...SUMMARY } = getTableColumns(auditReports);

type Summary = Omit<typeof auditReports.$inferSelect, "report" | "matrixId">;

/** Newest first. */
export function listReports(db: Db, { id }: StoredMatrix): Summary[] {
  return db
    .select(SUMMARY)
    .from(auditReports)
    .where(eq(auditReports.matrixId, id))
    .orderBy(desc(auditReports.id))
    .all();
}

export function saveReport(db: Db, actor: Actor, matrix: StoredMatrix, name: string, received: Report): number {
  // Drop the sender's `isNew` flags. `loadReport` computes them against the previous stored report.
  const report = { ...received, findings: received.findings.map(({ isNew: _, ...finding }) => finding) };
  const counts = { routeCount: report.routes.length, findingCount: report.findings.length };
  return write(db, actor, ({ authorship, record }) => {
    const row = { matrixId: matrix.id, name, ...counts, report: pack(report), ...authorship };
    const { id } = db.insert(auditReports).values(row).returning({ id: auditReports.id }).get();
    const kept = listReports(db, matrix)
      .slice(0, MAX_STORED_REPORTS)
      .map((summary) => summary.id);
    db.delete(auditReports)
      .where(and(eq(auditReports.matrixId, matrix.id), notInArray(auditReports.id, kept)))
      .run();
    record("audit.report", matrix.id, { name, ...counts });
    return id;
  });
}

/**
 * Loads a report, and compares it with the previous one of the same name, or else with the previous one of any name.
 * `mended` lists the findings that have gone since.
 */
export function loadReport(
  db: Db,
  matrix: StoredMatrix,
  id: number,
): { report: Report; previousId: number | null; mended: Report["findings"] } {
  const ofMatrix = eq(auditReports.matrixId, matrix.id);
  const row = db
    .select()
    .from(auditReports)
    .where(and(ofMatrix, eq(auditReports.id, id)))
    .get();
  if (!row)
    throw new Refusal("not-found", {
      message: "There is no such report.",
      remedy: `The newest ${MAX_STORED_REPORTS} are kept.`,
    });
  const earlier = db
    .select(SUMMARY)
    .from(auditReports)
    .where(and(ofMatrix, lt(auditReports.id, id)))
    .orderBy(desc(auditReports.id))
    .all();
  const previousId = (earlier.find(({ name }) => name === row.name) ?? earlier[0])?.id;
  const previous = previousId && db.select().from(auditReports).where(eq(auditReports.id, previousId)).get();
  const report = unpack<Report>(row.report);
  if (!previous) return { report, previousId: null, mended: [] };
  const before = unpack<Report>(previous.report);
  const present = new Set(report.findings.map((finding) => finding.id));
  return {
    report: markNew(report, before),
    previousId: previous.id,
    mended: before.findings.filter((finding) => !present.has(finding.id)),
  };
}
