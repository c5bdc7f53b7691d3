import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "@rolegrid/shared/input-error";
import Database from "better-sqlite3";
import { eq } from "drizzle-orm";
import { openDatabase, requireDatabase } from "../../platform/db/connection";
import { backupPathIn, copyDatabase, databaseIn } from "../../platform/db/copy";
import { pendingMigrations } from "../../platform/db/migrations";
import { deployments, outbox, sessions } from "../../platform/db/schema";
import { storageProblem } from "../../platform/db/storage-problem";
import { MIGRATIONS_FOLDER } from "../../platform/paths";
import { DATA_FOLDER_ACTOR } from "../activity/actor";
import { recordAlone } from "../activity/write";
import { type Verification, verifyRecord } from "../verification/verify-chains";

function reading<Result>(file: string, work: (client: Database.Database) => Result): Result {
  const client = new Database(file, { readonly: true, fileMustExist: true, timeout: 30_000 });
  try {
    return work(client);
  } finally {
    client.close();
  }
}

/** It changes nothing in the data folder, and migrates nothing. Returns the backup's path. */
export function backUp(dataDir: string, path = backupPathIn(dataDir, "backup")): string {
  const file = requireDatabase(dataDir);
  if (existsSync(path))
    throw new InputError({ place: path, message: "There is already something here.", remedy: "Name a new file." });
  try {
    reading(file, (client) => copyDatabase(client, path));
    return path;
  } catch (error) {
    const problem = storageProblem(error) ?? {
      message: `It cannot be written (${Object(error).code ?? error}).`,
      remedy: "Check the path.",
    };
    throw new InputError({ place: path, ...problem });
  }
}

function refuseBackup(backup: string, message: string): never {
  throw new InputError({
    place: backup,
    message: `${message} Nothing was restored.`,
    remedy: "Choose another backup.",
  });
}

function copySoundBackup(backup: string, path: string): void {
  try {
    reading(backup, (client) => {
      if (client.pragma("integrity_check", { simple: true }) !== "ok") refuseBackup(backup, "It is damaged.");
      if (pendingMigrations(client, MIGRATIONS_FOLDER).applied === 0) refuseBackup(backup, "It is empty.");
      copyDatabase(client, path);
    });
  } catch (error) {
    if (/^SQLITE_(CORRUPT|NOTADB|CANTOPEN)/.test(Object(error).code) || error instanceof TypeError)
      refuseBackup(backup, "It is missing, damaged, or not a backup.");
    throw error;
  }
}

/** What was waiting when the backup was taken may have happened since, and must not happen again by itself. */
function prepare(folder: string, backup: string): Verification {
  const db = openDatabase(folder, { create: false });
  try {
    const verification = verifyRecord(db);
    if (verification.faults.length > 0) refuseBackup(backup, verification.faults.join(" "));
    db.delete(sessions).run();
    db.update(outbox).set({ status: "failed" }).where(eq(outbox.status, "pending")).run();
    db.update(deployments)
      .set({ status: "held", heldBecause: "It was waiting in a backup that has been restored.", settledAt: Date.now() })
      .where(eq(deployments.status, "scheduled"))
      .run();
    recordAlone(db, DATA_FOLDER_ACTOR, "settings.restore", null, { newestHash: verification.newestHash });
    return verification;
  } finally {
    db.$client.close();
  }
}

/** Leaving WAL mode takes the whole database, so it fails while anything else has it open. A damaged file is in nobody's use. */
function requireIdle(file: string): void {
  const client = new Database(file, { timeout: 0 });
  try {
    client.pragma("journal_mode = DELETE");
  } catch (error) {
    if (String(Object(error).code).startsWith("SQLITE_BUSY"))
      throw new InputError({ place: file, message: "It is in use.", remedy: "Stop the server first." });
  } finally {
    client.close();
  }
}

/** The backup is checked and prepared in a folder of its own. What it replaces is kept, at the path `replaced`. */
export function restore(
  dataDir: string,
  backup: string,
  { overwrite }: { overwrite?: boolean },
): Verification & { replaced?: string } {
  const file = databaseIn(dataDir);
  const replaced = existsSync(file) ? backupPathIn(dataDir, "replaced") : undefined;
  if (replaced && !overwrite)
    throw new InputError({
      place: dataDir,
      message: "There is already data here.",
      remedy: "Add --overwrite to replace it, or name another folder with --data.",
    });
  mkdirSync(dataDir, { recursive: true, mode: 0o700 });
  const folder = mkdtempSync(join(dataDir, "restoring-"));
  try {
    copySoundBackup(backup, databaseIn(folder));
    const verification = prepare(folder, backup);
    if (replaced) {
      requireIdle(file);
      mkdirSync(dirname(replaced), { recursive: true, mode: 0o700 });
    }
    // A journal that stayed behind would be replayed into the restored file.
    for (const suffix of ["", "-wal", "-shm"].filter((end) => existsSync(file + end)))
      renameSync(file + suffix, (replaced ?? join(folder, "stray")) + suffix);
    renameSync(databaseIn(folder), file);
    return { ...verification, replaced };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
