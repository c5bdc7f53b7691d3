import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@rolegrid/shared/input-error";
import Database from "better-sqlite3";
import { type BetterSQLite3Database, drizzle } from "drizzle-orm/better-sqlite3";
import { migrate } from "drizzle-orm/better-sqlite3/migrator";
import { MIGRATIONS_FOLDER } from "../paths";

/** One synchronous connection: whatever runs inside `write` is part of its transaction. Close it with `$client.close()`. */
export type Store = BetterSQLite3Database & { $client: Database.Database };

function connect(dataDir: string, file: string): Database.Database {
  // It holds password hashes and the session secret.
  mkdirSync(dataDir, { recursive: true, mode: 0o700 });
  const client = new Database(file, { timeout: 30_000 });
  client.pragma("journal_mode = WAL");
  client.pragma("synchronous = FULL");
  client.pragma("foreign_keys = ON");
  return client;
}

export function openStore(dataDir: string, { create }: { create: boolean }): Store {
  const file = join(dataDir, "rolegrid.db");
  if (!create && !existsSync(file)) {
    throw new InputError({
      place: dataDir,
      message: "There is no Rolegrid data here.",
      remedy: "Name the data folder with --data.",
    });
  }
  try {
    const store = drizzle(connect(dataDir, file));
    migrate(store, { migrationsFolder: MIGRATIONS_FOLDER });
    return store;
  } catch (error) {
    throw new InputError({
      place: file,
      message: `The database cannot be opened (${error instanceof Error ? error.message : error}).`,
      remedy: "Check that this is a Rolegrid data folder that you may write to, or name another with --data.",
    });
  }
}
