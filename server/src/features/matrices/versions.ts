import type { Access } from "@rolegrid/shared/access/access";
import { changedCells } from "@rolegrid/shared/compare/compare";
import { resourceHistory } from "@rolegrid/shared/compare/resource-history";
import { replayEdits } from "@rolegrid/shared/edits/apply-edits";
import { editsBetween } from "@rolegrid/shared/edits/edits-between";
import { contentHash } from "@rolegrid/shared/matrix/hash";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { memoize } from "@rolegrid/shared/memoize";
import { LRUCache } from "lru-cache";
import type { Db } from "../../platform/db/connection";
import { pack } from "../../platform/db/packed";
import type { Provenance } from "../../platform/db/schema";
import { Refusal } from "../../platform/refusal";
import { sha256 } from "../../platform/secrets";
import { readErasures } from "../activity/erasures";
import type { Transaction } from "../activity/write";
import { alteredVersionError, requireIntact } from "./integrity";
import type { StoredMatrix } from "./store";
import { updateMatrix } from "./store";
import type { VersionInfo } from "./version-store";
import { findSnapshot, insertVersion, listEdits, listVersions } from "./version-store";

/** A version stores only its edits, except that every 50th also stores the whole matrix. */
const SNAPSHOT_EVERY = 50;

// The key is the content hash, so an entry stays correct whatever another process writes.
const matrixCache = new LRUCache<string, Matrix>({ max: 8 });

export function requireVersion(db: Db, stored: StoredMatrix, number = stored.newestVersion): VersionInfo {
  const [version] = listVersions(db, stored, { from: number, limit: 1 });
  if (version?.number === number) return version;
  throw new Refusal("not-found", {
    message: `${stored.slug} has no version ${number}.`,
    remedy: `Choose one from 1 to ${stored.newestVersion}.`,
  });
}

function rebuild(db: Db, stored: StoredMatrix, number: number): Matrix {
  const start = findSnapshot(db, stored, number);
  if (!start) throw new Error(`${stored.slug} has no snapshot at or before version ${number}`);
  const edits = listEdits(db, stored, start.number + 1, number).flatMap((version) => version.edits);
  return replayEdits(start.matrix, edits);
}

// Redacted versions that have passed the check below. The check scans the activity log, which is too slow to repeat.
const checkedRedactions = memoize((_db: Db) => new Set<string>());

/**
 * Checks a version's columns against its stored hash or, if an erasure rewrote it, against the hash that the erasure
 * logged.
 */
function matchesHash(db: Db, stored: StoredMatrix, version: VersionInfo): boolean {
  const hash = hashOfVersion(version);
  const key = `${stored.id} ${hash}`;
  if (hash === version.hash || checkedRedactions(db).has(key)) return true;
  if (hash !== readErasures(db).versionHash({ ...version, matrixId: stored.id })) return false;
  checkedRedactions(db).add(key);
  return true;
}

/**
 * Loads a version, by default the newest. It refuses one that fails its hash, so nothing is exported from it or built
 * on it.
 */
export function loadVersion(db: Db, stored: StoredMatrix, number?: number): { version: VersionInfo; matrix: Matrix } {
  const version = requireVersion(db, stored, number);
  if (!matchesHash(db, stored, version)) throw alteredVersionError(stored.slug, version.number);
  const matrix =
    matrixCache.get(version.contentHash) ??
    requireIntact(stored.slug, version, () => rebuild(db, stored, version.number));
  matrixCache.set(version.contentHash, matrix);
  return { version, matrix };
}

/** The versions that changed access to a resource, newest first. */
export function historyOfResource(
  db: Db,
  stored: StoredMatrix,
  { resource, role }: { resource: string; role?: string },
): { version: VersionInfo; cells: { role: string; access: Access }[] }[] {
  const first = { version: 1, matrix: loadVersion(db, stored, 1).matrix };
  return resourceHistory(first, listEdits(db, stored, 2, stored.newestVersion), resource)
    .flatMap(({ version, cells: all }) => {
      const cells = all.filter((cell) => role === undefined || cell.role === role);
      return cells.length > 0 ? { version: requireVersion(db, stored, version), cells } : [];
    })
    .reverse();
}

/** Never change the fields or their order: the hashes in existing databases depend on them. */
export function hashOfVersion(version: Omit<VersionInfo, "hash">): string {
  const { number, title, reason, authorId, authorName, createdAt, contentHash, previousHash, provenance } = version;
  const counts = [
    version.roleCount,
    version.resourceCount,
    version.cellsChanged,
    version.membersLosing,
    version.membersGaining,
  ];
  return sha256(
    JSON.stringify([
      number,
      title,
      reason,
      authorId,
      authorName,
      createdAt,
      contentHash,
      previousHash,
      counts,
      provenance,
    ]),
  );
}

const snapshotOf = memoize((matrix: Matrix): Buffer => pack(matrix));

/** The edits from one matrix to another, ready to store. Call it as `differenceOf(before)(after)`. */
export const differenceOf = memoize((before: Matrix) =>
  memoize((after: Matrix) => {
    const edits = editsBetween(before, after);
    return {
      isEmpty: edits.length === 0,
      packed: pack(edits),
      cellsChanged: changedCells(before, after).length,
    };
  }),
);

/**
 * Fills the caches that storing a first version needs. Call it before the transaction, to keep the write lock short.
 */
export function prepareFirstVersion(matrix: Matrix): void {
  contentHash(matrix);
  snapshotOf(matrix);
  differenceOf(matrix)(matrix);
}

interface NewVersion {
  matrix: Matrix;
  title: string;
  reason: string;
  provenance: Provenance;
  /** How many members lose and gain access, compared with the previous version. */
  impact: { losing: number; gaining: number };
}

/** Stores the next version. Read `stored` in the same transaction, so that its newest version is up to date. */
export function appendVersion(
  db: Db,
  { authorship }: Transaction,
  stored: StoredMatrix,
  { matrix, title, reason, provenance, impact }: NewVersion,
): VersionInfo {
  const previous = stored.newestVersion > 0 ? loadVersion(db, stored) : undefined;
  const before = previous?.matrix ?? matrix;
  const { packed, cellsChanged } = differenceOf(before)(matrix);
  const hashedFields = {
    number: stored.newestVersion + 1,
    // SQLite replaces lone surrogates. Replacing them first keeps the hash equal to that of the stored text.
    title: title.toWellFormed(),
    reason: reason.toWellFormed(),
    provenance,
    ...authorship,
    contentHash: contentHash(matrix),
    previousHash: previous?.version.hash ?? null,
    roleCount: matrix.roles.length,
    resourceCount: matrix.resources.length,
    cellsChanged,
    membersLosing: impact.losing,
    membersGaining: impact.gaining,
  };
  const version = { ...hashedFields, hash: hashOfVersion(hashedFields) };
  const snapshot = version.number % SNAPSHOT_EVERY === 1 ? snapshotOf(matrix) : null;
  insertVersion(db, { ...version, matrixId: stored.id, edits: packed, snapshot });
  updateMatrix(db, stored.id, { name: matrix.name, newestVersion: version.number });
  matrixCache.set(version.contentHash, matrix);
  return version;
}
