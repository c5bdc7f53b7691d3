import { blob, index, integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { authorship } from "./columns";
import { matrixId } from "./matrices";

export const auditReports = sqliteTable(
  "audit_reports",
  {
    id: integer().primaryKey({ autoIncrement: true }),
    matrixId: matrixId(),
    /** The application's name. What is new is told against its report before. */
    name: text().notNull(),
    routeCount: integer("route_count").notNull(),
    findingCount: integer("finding_count").notNull(),
    /** Packed. It holds no source beyond the evidence lines. */
    report: blob({ mode: "buffer" }).notNull(),
    ...authorship,
  },
  (table) => [index("audit_reports_by_matrix").on(table.matrixId)],
);
