import { blob, index, integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { authorship } from "./columns";
import { matrixId } from "./matrices";

export const auditReports = sqliteTable(
  "audit_reports",
  {
    id: integer().primaryKey({ autoIncrement: true }),
    matrixId: matrixId(),
    /** The application's name. A finding is new if the previous report of this name did not have it. */
    name: text().notNull(),
    routeCount: integer("route_count").notNull(),
    findingCount: integer("finding_count").notNull(),
    /** Compressed JSON. It holds no source code beyond the lines quoted as evidence. */
    report: blob({ mode: "buffer" }).notNull(),
    ...authorship,
  },
  (table) => [index("audit_reports_by_matrix").on(table.matrixId)],
);
