import { and, desc, eq, getTableColumns } from "drizzle-orm";
import type { Report } from "../../analyzer/report";
import type { Db } from "../../platform/db/connection";
import { pack, unpack } from "../../platform/db/packed";
import { auditReports } from "../../platform/db/schema";

type ReportRow = typeof auditReports.$inferSelect;
type ReportSummary = Omit<ReportRow, "report" | "matrixId">;

const { report: _report, matrixId: _matrixId, ...SUMMARY_COLUMNS } = getTableColumns(auditReports);

/** Newest first. */
export function listReports(db: Db, matrixId: number): ReportSummary[] {
  return db
    .select(SUMMARY_COLUMNS)
    .from(auditReports)
    .where(eq(auditReports.matrixId, matrixId))
    .orderBy(desc(auditReports.id))
    .all();
}

export function findReport(db: Db, matrixId: number, id: number): { name: string; report: Report } | undefined {
  const row = db
    .select()
    .from(auditReports)
    .where(and(eq(auditReports.matrixId, matrixId), eq(auditReports.id, id)))
    .get();
  return row && { name: row.name, report: unpack<Report>(row.report) };
}

/** Returns the new report's id. */
export function insertReport(db: Db, fields: Omit<ReportRow, "id" | "report">, report: Report): number {
  return db
    .insert(auditReports)
    .values({ ...fields, report: pack(report) })
    .returning({ id: auditReports.id })
    .get().id;
}

export function deleteReport(db: Db, id: number): void {
  db.delete(auditReports).where(eq(auditReports.id, id)).run();
}
