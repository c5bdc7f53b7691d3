import type { Edit } from "@rolegrid/shared/edits/edit";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { and, between, desc, eq, getTableColumns, isNotNull, lte, ne } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { unpack } from "../../platform/db/packed";
import { versions } from "../../platform/db/schema";
import type { StoredMatrix } from "./store";

type VersionRow = typeof versions.$inferSelect;

/** A version without its content. */
export type VersionInfo = Omit<VersionRow, "edits" | "snapshot" | "matrixId">;

const { edits: _edits, snapshot: _snapshot, matrixId: _matrixId, ...infoColumns } = getTableColumns(versions);

/** Newest first. */
export function listVersions(
  db: Db,
  stored: StoredMatrix,
  { from = stored.newestVersion, limit }: { from?: number; limit: number },
): VersionInfo[] {
  return db
    .select(infoColumns)
    .from(versions)
    .where(and(eq(versions.matrixId, stored.id), lte(versions.number, from)))
    .orderBy(desc(versions.number))
    .limit(limit)
    .all();
}

export function listEdits(
  db: Db,
  stored: StoredMatrix,
  first: number,
  last: number,
): { version: number; edits: Edit[] }[] {
  return db
    .select({ number: versions.number, edits: versions.edits })
    .from(versions)
    .where(and(eq(versions.matrixId, stored.id), between(versions.number, first, last)))
    .orderBy(versions.number)
    .all()
    .map(({ number, edits }) => ({ version: number, edits: unpack<Edit[]>(edits) }));
}

/** The number of the version that was the newest at a moment; null before the first. */
export function versionAt(db: Db, stored: StoredMatrix, at: number): number | null {
  const then = and(eq(versions.matrixId, stored.id), lte(versions.createdAt, at));
  return (
    db.select({ number: versions.number }).from(versions).where(then).orderBy(desc(versions.number)).get()?.number ??
    null
  );
}

/** The latest full copy of the matrix that was stored at or before a version. */
export function findSnapshot(
  db: Db,
  stored: StoredMatrix,
  number: number,
): { number: number; matrix: Matrix } | undefined {
  const row = db
    .select({ number: versions.number, snapshot: versions.snapshot })
    .from(versions)
    .where(and(eq(versions.matrixId, stored.id), lte(versions.number, number), isNotNull(versions.snapshot)))
    .orderBy(desc(versions.number))
    .get();
  return row?.snapshot ? { number: row.number, matrix: unpack<Matrix>(row.snapshot) } : undefined;
}

/** The row as it is stored, with its content still packed and its hashes unchecked. */
export function findVersionRow(db: Db, matrixId: number, number: number): VersionRow | undefined {
  return db
    .select()
    .from(versions)
    .where(and(eq(versions.matrixId, matrixId), eq(versions.number, number)))
    .get();
}

/** How each version after the first came to be published. */
export function listProvenances(db: Db, stored: StoredMatrix): Pick<VersionRow, "number" | "provenance">[] {
  return db
    .select({ number: versions.number, provenance: versions.provenance })
    .from(versions)
    .where(and(eq(versions.matrixId, stored.id), ne(versions.number, 1)))
    .all();
}

export function insertVersion(db: Db, row: VersionRow): void {
  db.insert(versions).values(row).run();
}
