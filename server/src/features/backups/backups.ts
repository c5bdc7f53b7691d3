import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "@rolegrid/shared/input-error";
import { openDatabase, requireDatabase } from "../../platform/db/connection";
import { backupPathIn, copyDatabase, databaseIn } from "../../platform/db/copy";
import { pendingMigrations } from "../../platform/db/migrations";
import { storageProblem } from "../../platform/db/storage-problem";
import { MIGRATIONS_FOLDER } from "../../platform/paths";
import { deleteAllSessions } from "../accounts/session-store";
import { DATA_FOLDER_ACTOR } from "../activity/actor";
import { recordAlone } from "../activity/write";
import { holdScheduledDeployments } from "../deployments/store";
import { failPendingMessages } from "../notifications/outbox-store";
import { type Verification, verifyHashChains } from "../verification/verify-chains";
import { isDatabaseInUse, passesIntegrityCheck, withReadOnlyDatabase } from "./store";

/** Copies the database without changing or migrating it. Returns the backup's path. */
export function backUp(dataDir: string, path = backupPathIn(dataDir, "backup")): string {
  const file = requireDatabase(dataDir);
  if (existsSync(path))
    throw new InputError({ place: path, message: "There is already something here.", remedy: "Name a new file." });
  try {
    withReadOnlyDatabase(file, (client) => copyDatabase(client, path));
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

function copyIfIntact(backup: string, path: string): void {
  try {
    withReadOnlyDatabase(backup, (client) => {
      if (!passesIntegrityCheck(client)) refuseBackup(backup, "It is damaged.");
      if (pendingMigrations(client, MIGRATIONS_FOLDER).applied === 0) refuseBackup(backup, "It is empty.");
      copyDatabase(client, path);
    });
  } catch (error) {
    if (/^SQLITE_(CORRUPT|NOTADB|CANTOPEN)/.test(Object(error).code) || error instanceof TypeError)
      refuseBackup(backup, "It is missing, damaged, or not a backup.");
    throw error;
  }
}

/**
 * Verifies the copy, ends its sessions, and stops its pending messages and scheduled deployments. Those may have run
 * since the backup was taken, and must not run a second time.
 */
function prepareRestoredData(folder: string, backup: string): Verification {
  const db = openDatabase(folder, { create: false });
  try {
    const verification = verifyHashChains(db);
    if (verification.faults.length > 0) refuseBackup(backup, verification.faults.join(" "));
    deleteAllSessions(db);
    failPendingMessages(db);
    holdScheduledDeployments(db, "It was waiting in a backup that has been restored.", Date.now());
    recordAlone(db, DATA_FOLDER_ACTOR, "settings.restore", null, { newestHash: verification.newestHash });
    return verification;
  } finally {
    db.$client.close();
  }
}

/** Checks and prepares the backup in a temporary folder, then moves it into place. The old database is kept at `replaced`. */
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
    copyIfIntact(backup, databaseIn(folder));
    const verification = prepareRestoredData(folder, backup);
    if (replaced) {
      if (isDatabaseInUse(file))
        throw new InputError({ place: file, message: "It is in use.", remedy: "Stop the server first." });
      mkdirSync(dirname(replaced), { recursive: true, mode: 0o700 });
    }
    // Move the WAL files too, or SQLite would replay them into the restored database.
    for (const suffix of ["", "-wal", "-shm"].filter((end) => existsSync(file + end)))
      renameSync(file + suffix, (replaced ?? join(folder, "stray")) + suffix);
    renameSync(databaseIn(folder), file);
    return { ...verification, replaced };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
