// On SQLite, this region replaces the one of the same name in drizzle-seed.ts.
import type { BaseSQLiteDatabase } from "drizzle-orm/sqlite-core";
import { applyMatrix, type Store } from "./seed-core.js";

type Database = BaseSQLiteDatabase<"sync" | "async", unknown>;
declare function storeOf(db: Database): Store;

export async function seed(db: Database): Promise<void> {
  // #region transaction
  // With a synchronous driver, db.transaction() does not accept an async function.
  await db.run("BEGIN IMMEDIATE");
  try {
    await applyMatrix(storeOf(db));
    await db.run("COMMIT");
  } catch (error) {
    await db.run("ROLLBACK");
    throw error;
  }
  // #endregion
}
