import { closeSync, fsyncSync, mkdirSync, openSync, renameSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import type Database from "better-sqlite3";

export const databaseIn = (dataDir: string): string => join(dataDir, "rolegrid.db");

/** The path for an automatic backup, such as the one taken before an upgrade. */
export function backupPathIn(dataDir: string, occasion: string): string {
  return join(dataDir, "backups", `${new Date().toISOString().replace(/[:.]/g, "-")}-${occasion}.db`);
}

/** Writes a consistent snapshot of the database, even while others write to it. The file appears whole or not at all. */
export function copyDatabase(client: Database.Database, path: string): void {
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  const partial = `${path}.${process.pid}.tmp`;
  // The copy holds secrets, so the file is created with owner-only permissions before anything is written to it.
  const file = openSync(partial, "wx", 0o600);
  try {
    client.prepare("vacuum into ?").run(partial);
    fsyncSync(file);
    renameSync(partial, path);
  } finally {
    closeSync(file);
    rmSync(partial, { force: true });
  }
}
