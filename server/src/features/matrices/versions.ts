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
import { alteredVersion, requireIntact } from "./integrity";
import type { StoredMatrix } from "./matrices";
import { updateMatrix } from "./matrices";
import type { VersionInfo } from "./version-store";
import { editsOf, findSnapshot, insertVersion, listVersions } from "./version-store";

export { versionAt } from "./version-store";

/** A version stores only its edits, except that every 50th also stores the whole matrix. */
export const SNAPSHOT_EVERY = 50;

// By content hash, which cannot go stale whatever another process writes.
const contents = new LRUCache<string, Matrix>({ max: 8 });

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
  const edits = editsOf(db, stored, start.number + 1, number).flatMap((version) => version.edits);
  return replayEdits(start.matrix, edits);
}

// Reading the erasures scans the log, which is too slow for every request.
const checkedRedactions = memoize((_db: Db) => new Set<string>());

/** A version from which a person was erased must have the hash that the erasure logged. */
function matchesHash(db: Db, stored: StoredMatrix, version: VersionInfo): boolean {
  const hash = hashOfVersion(version);
  const key = `${stored.id} ${hash}`;
  if (hash === version.hash || checkedRedactions(db).has(key)) return true;
  if (hash !== readErasures(db).versionHash({ ...version, matrixId: stored.id })) return false;
  checkedRedactions(db).add(key);
  return true;
}

/** The newest version unless a number is given. An altered one is refused, so it is neither exported nor built on. */
export function loadVersion(db: Db, stored: StoredMatrix, number?: number): { version: VersionInfo; matrix: Matrix } {
  const version = requireVersion(db, stored, number);
  if (!matchesHash(db, stored, version)) throw alteredVersion(stored.slug, version.number);
  const matrix =
    contents.get(version.contentHash) ?? requireIntact(stored.slug, version, () => rebuild(db, stored, version.number));
  contents.set(version.contentHash, matrix);
  return { version, matrix };
}

/** Newest first. */
export function historyOfResource(
  db: Db,
  stored: StoredMatrix,
  { resource, role }: { resource: string; role?: string },
): { version: VersionInfo; cells: { role: string; access: Access }[] }[] {
  const first = { version: 1, matrix: loadVersion(db, stored, 1).matrix };
  return resourceHistory(first, editsOf(db, stored, 2, stored.newestVersion), resource)
    .flatMap(({ version, cells: all }) => {
      const cells = all.filter((cell) => role === undefined || cell.role === role);
      return cells.length > 0 ? { version: requireVersion(db, stored, version), cells } : [];
    })
    .reverse();
}

/** Stored hashes depend on this exact text. */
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

/** Does the slow parts of storing a first version, so that they need not hold the write lock. */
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

/** `stored` must have been read inside the same `write`. */
export function appendVersion(
  db: Db,
  { authorship }: Transaction,
  stored: StoredMatrix,
  { matrix, title, reason, provenance, impact }: NewVersion,
): VersionInfo {
  const previous = stored.newestVersion > 0 ? loadVersion(db, stored) : undefined;
  const before = previous?.matrix ?? matrix;
  const { packed, cellsChanged } = differenceOf(before)(matrix);
  const sealed = {
    number: stored.newestVersion + 1,
    // As SQLite will store them, or the hash would not match.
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
  const version = { ...sealed, hash: hashOfVersion(sealed) };
  const snapshot = version.number % SNAPSHOT_EVERY === 1 ? snapshotOf(matrix) : null;
  insertVersion(db, { ...version, matrixId: stored.id, edits: packed, snapshot });
  updateMatrix(db, stored.id, { name: matrix.name, newestVersion: version.number });
  contents.set(version.contentHash, matrix);
  return version;
}
