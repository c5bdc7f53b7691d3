import { primaryKey, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { authorship } from "./columns";
import { matrixId } from "./matrices";

export const dismissals = sqliteTable(
  "dismissals",
  { matrixId: matrixId(), findingId: text("finding_id").notNull(), reason: text().notNull(), ...authorship },
  (table) => [primaryKey({ columns: [table.matrixId, table.findingId] })],
);
