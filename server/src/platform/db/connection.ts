import { existsSync, mkdirSync } from "node:fs";
import { InputError } from "@rolegrid/shared/input-error";
import Database from "better-sqlite3";
import { type BetterSQLite3Database, drizzle } from "drizzle-orm/better-sqlite3";
import { MIGRATIONS_FOLDER } from "../paths";
import { backupPathIn, copyDatabase, databaseIn } from "./copy";
import { migrate, pendingMigrations } from "./migrations";
import { storageProblem } from "./storage-problem";

/** One synchronous connection: whatever runs inside `write` is part of its transaction. Close it with `$client.close()`. */
export type Db = BetterSQLite3Database & { $client: Database.Database };

export function requireDatabase(dataDir: string): string {
  if (existsSync(databaseIn(dataDir))) return databaseIn(dataDir);
  throw new InputError({
    place: dataDir,
    message: "There is no Rolegrid data here.",
    remedy: "Name the data folder with --data.",
  });
}

export function openDatabase(
  dataDir: string,
  { create, migrations = MIGRATIONS_FOLDER }: { create: boolean; migrations?: string },
): Db {
  const file = create ? databaseIn(dataDir) : requireDatabase(dataDir);
  let client: Database.Database | undefined;
  try {
    // Only the owner may open the folder, because the database holds password hashes and the session secret.
    mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    client = new Database(file, { timeout: 30_000 });
    const { applied, pending } = pendingMigrations(client, migrations);
    client.pragma("journal_mode = WAL");
    client.pragma("synchronous = FULL");
    if (applied > 0 && pending.length > 0) copyDatabase(client, backupPathIn(dataDir, "before-upgrade"));
    if (pending.length > 0) migrate(client, migrations);
    client.pragma("foreign_keys = ON");
    return drizzle(client);
  } catch (error) {
    client?.close();
    if (error instanceof InputError) throw error;
    const problem = storageProblem(error) ?? {
      message: `The database cannot be opened (${error instanceof Error ? error.message : error}).`,
      remedy: "Check that the data folder is a folder that you may write to, or name another with --data.",
    };
    throw new InputError({ place: file, ...problem });
  }
}
