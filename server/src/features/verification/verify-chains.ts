import { replayEdits } from "@rolegrid/shared/edits/apply-edits";
import type { Edit } from "@rolegrid/shared/edits/edit";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { writeMatrixFile } from "@rolegrid/shared/matrix/write";
import type { Db } from "../../platform/db/connection";
import { unpack } from "../../platform/db/packed";
import { sha256 } from "../../platform/secrets";
import { type Erasure, type ErasureLog, readErasures } from "../activity/erasures";
import { entriesEverWritten, readUnparsedEntries } from "../activity/store";
import { hashOfEntry } from "../activity/write";
import { listMatrices, type StoredMatrix } from "../matrices/store";
import { findVersionRow } from "../matrices/version-store";
import { hashOfVersion } from "../matrices/versions";

export interface Verification {
  /** The first fault of each chain. */
  faults: string[];
  entries: number;
  versions: number;
  /** The hash of the newest entry. It depends on every earlier entry and, through them, on every version. */
  newestHash: string | null;
  /** Entries and versions that these erasures redacted are checked against the hashes that the erasures recorded. */
  erasures: Erasure[];
}

/** For each matrix id, the hashes that the log records for its versions, oldest first. */
type LoggedVersions = Map<number, unknown[]>;

/** Tampered data may fail to parse. That must be reported as a fault, and not thrown. */
function orUndefined<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

function checkEntries(
  db: Db,
  erased: ErasureLog,
  expected: string | undefined,
): { fault?: string; count: number; newestHash: string | null; logged: LoggedVersions } {
  const logged: LoggedVersions = new Map();
  let [count, newestHash, hasExpected]: [number, string | null, boolean] = [0, null, expected === undefined];
  const result = (fault?: string) => ({ fault, count, newestHash, logged });

  for (const row of readUnparsedEntries(db)) {
    if (row.id > count + 1) return result(`Activity entry ${count + 1} was removed.`);
    const details: Record<string, unknown> | undefined = orUndefined(() => JSON.parse(row.details));
    if (!details || erased.entryHash(row) !== hashOfEntry({ ...row, details }))
      return result(`Activity entry ${row.id} was altered.`);
    if (row.previousHash !== newestHash)
      return result(`Activity entry ${count || row.id} was altered, and given a new hash.`);
    if (row.matrixId !== null && ["matrix.create", "version.publish"].includes(row.action))
      logged.set(row.matrixId, [...(logged.get(row.matrixId) ?? []), details.hash]);
    hasExpected ||= row.hash === expected;
    [count, newestHash] = [row.id, row.hash];
  }
  if (entriesEverWritten(db) > count) return result(`Activity entry ${count + 1} was removed.`);
  return result(
    hasExpected ? undefined : "No activity entry has the expected hash: the log was cut short or rewritten.",
  );
}

/** Returns the first fault. `logged` is undefined when the log itself is faulty, and so cannot confirm the versions. */
function checkVersions(
  db: Db,
  erased: ErasureLog,
  stored: StoredMatrix,
  logged: unknown[] | undefined,
): string | undefined {
  let previous: { matrix: Matrix; hash: string } | undefined;
  for (let number = 1; number <= Math.max(stored.newestVersion, logged?.length ?? 0); number++) {
    const name = `${stored.slug} v${number}`;
    // Null means that the row is missing, and undefined that it cannot be read.
    const row = orUndefined(() => findVersionRow(db, stored.id, number) ?? null);
    if (row === null || number > stored.newestVersion) return `${name} was removed.`;
    const isHashValid =
      row && erased.versionHash(row) === hashOfVersion(row) && row.previousHash === (previous?.hash ?? null);
    if (!isHashValid || (logged && logged[number - 1] !== row.hash)) return `${name} was altered.`;

    const contents = orUndefined(() => {
      const replayed = previous ? [replayEdits(previous.matrix, unpack<Edit[]>(row.edits))] : [];
      const candidates = [...replayed, ...(row.snapshot ? [unpack<Matrix>(row.snapshot)] : [])];
      return candidates.every((matrix) => sha256(writeMatrixFile(matrix)) === row.contentHash) ? candidates : [];
    });
    if (!contents?.[0]) return `The content of ${name} was altered.`;
    previous = { matrix: contents[0], hash: row.hash };
  }
  return undefined;
}

/**
 * Verifies the hash chains of the activity log and of each matrix's versions. `expected` is an entry's hash that was
 * kept outside the database. It is the only way to detect someone who rewrote the log and recomputed every hash.
 */
export function verifyHashChains(db: Db, expected?: string, checkState?: (db: Db) => string[]): Verification {
  // Read in one transaction, so that the writes of a running server are not mistaken for tampering.
  return db.$client.transaction(() => {
    const erased = readErasures(db);
    const { fault, count, newestHash, logged } = checkEntries(db, erased, expected);
    const stored = listMatrices(db);
    const faults = [
      fault,
      ...stored.map((one) => checkVersions(db, erased, one, fault ? undefined : (logged.get(one.id) ?? []))),
      ...[...logged.keys()]
        .filter((id) => stored.every((one) => one.id !== id))
        .map((id) => `Matrix number ${id} was removed.`),
      ...(fault ? [] : (checkState?.(db) ?? [])),
    ];
    return {
      faults: faults.flatMap((one) => one ?? []),
      entries: count,
      versions: stored.reduce((total, { newestVersion }) => total + newestVersion, 0),
      newestHash,
      erasures: erased.erasures,
    };
  })();
}
