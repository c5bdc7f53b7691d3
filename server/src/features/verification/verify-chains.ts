import { replayEdits } from "@rolegrid/shared/edits/apply-edits";
import type { Edit } from "@rolegrid/shared/edits/edit";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { writeMatrixFile } from "@rolegrid/shared/matrix/write";
import { and, eq, getTableColumns, gt, sql } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { unpack } from "../../platform/db/packed";
import { activity, versions } from "../../platform/db/schema";
import { sha256 } from "../../platform/secrets";
import { type Erasure, type ErasureLog, readErasures } from "../activity/erasures";
import { entriesEverWritten } from "../activity/store";
import { hashOfEntry } from "../activity/write";
import { listMatrices, type StoredMatrix } from "../matrices/matrices";
import { hashOfVersion } from "../matrices/versions";

export interface Verification {
  /** The first fault of each chain. */
  faults: string[];
  entries: number;
  versions: number;
  /** Of the newest entry. It stands for every entry, and through them for every version. */
  newestHash: string | null;
  /** What these redacted is checked against them, and no longer against its original hash. */
  erasures: Erasure[];
}

/** By matrix id: the hashes that the log gives for its versions, in order. */
type LoggedVersions = Map<number, unknown[]>;

/** Altered data may not even parse. */
function orUndefined<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

function* storedEntries(db: Db) {
  const columns = { ...getTableColumns(activity), details: sql<string>`${activity.details}` };
  for (let after = -Infinity; ; ) {
    const page = db.select(columns).from(activity).where(gt(activity.id, after)).orderBy(activity.id).limit(1000).all();
    if (page.length === 0) return;
    yield* page;
    after = page.at(-1)?.id ?? Infinity;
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

  for (const row of storedEntries(db)) {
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

/** Without `logged`, the log is itself at fault and proves nothing about versions. */
function checkVersions(
  db: Db,
  erased: ErasureLog,
  stored: StoredMatrix,
  logged: unknown[] | undefined,
): string | undefined {
  let previous: { matrix: Matrix; hash: string } | undefined;
  for (let number = 1; number <= Math.max(stored.newestVersion, logged?.length ?? 0); number++) {
    const name = `${stored.slug} v${number}`;
    const thisOne = and(eq(versions.matrixId, stored.id), eq(versions.number, number));
    const rows = orUndefined(() => db.select().from(versions).where(thisOne).all());
    if (rows?.length === 0 || number > stored.newestVersion) return `${name} was removed.`;
    const row = rows?.[0];
    const isSealed =
      row && erased.versionHash(row) === hashOfVersion(row) && row.previousHash === (previous?.hash ?? null);
    if (!isSealed || (logged && logged[number - 1] !== row.hash)) return `${name} was altered.`;

    const readings = orUndefined(() => {
      const replayed = previous ? [replayEdits(previous.matrix, unpack<Edit[]>(row.edits))] : [];
      const both = [...replayed, ...(row.snapshot ? [unpack<Matrix>(row.snapshot)] : [])];
      return both.every((matrix) => sha256(writeMatrixFile(matrix)) === row.contentHash) ? both : [];
    });
    if (!readings?.[0]) return `The content of ${name} was altered.`;
    previous = { matrix: readings[0], hash: row.hash };
  }
  return undefined;
}

/** `expected` is a hash that was kept elsewhere. Only that shows a rewrite by someone who recomputed every hash. */
export function verifyRecord(db: Db, expected?: string, checkState?: (db: Db) => string[]): Verification {
  // One read transaction, so that a server writing beside this is not taken for tampering.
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
