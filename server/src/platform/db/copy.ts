import { closeSync, fsyncSync, mkdirSync, openSync, renameSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import type Database from "better-sqlite3";

export const databaseIn = (dataDir: string): string => join(dataDir, "rolegrid.db");

/** Where a copy goes that nobody asked for by name. */
export function backupPathIn(dataDir: string, occasion: string): string {
  return join(dataDir, "backups", `${new Date().toISOString().replace(/[:.]/g, "-")}-${occasion}.db`);
}

/** One file with the database as of one moment, whoever writes meanwhile. It appears whole or not at all. */
export function copyDatabase(client: Database.Database, path: string): void {
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  const partial = `${path}.${process.pid}.tmp`;
  // Made first, so that nobody else can ever read it: it holds secrets.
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
