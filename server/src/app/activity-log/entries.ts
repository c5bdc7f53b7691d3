import { type ActivityQuery, type ActivityRow, searchEntries } from "../../features/activity/store";
import { recordAlone } from "../../features/activity/write";
import { findMatrix, listMatrices } from "../../features/matrices/store";
import type { Caller } from "../../features/permissions/caller";
import { may } from "../../features/permissions/may";
import type { Db } from "../../platform/db/connection";

/** `matrix` is a slug. */
type ActivityFilter = Omit<ActivityQuery, "matrixIds"> & { matrix?: string };

export type ActivityEntry = ActivityRow & { matrix: string | null };

/** Newest first. Entries that belong to no matrix, such as sign-ins, need the permission for the whole install. */
export function findEntries(
  db: Db,
  caller: Caller,
  { matrix, ...query }: ActivityFilter,
  limit: number,
): ActivityEntry[] {
  const matrices = listMatrices(db).filter(
    ({ id, slug }) => may(caller, "activity:read", id) && (!matrix || slug === matrix),
  );
  const matrixIds = !matrix && may(caller, "activity:read") ? undefined : matrices.map(({ id }) => id);
  const slugs = new Map<number | null, string>(matrices.map(({ id, slug }) => [id, slug]));
  return searchEntries(db, { ...query, matrixIds }, limit).map((row) => ({
    ...row,
    matrix: slugs.get(row.matrixId) ?? null,
  }));
}

function* pagesOfEntries(db: Db, caller: Caller, filter: ActivityFilter): Generator<ActivityEntry[]> {
  for (let { before } = filter; ; ) {
    const page = findEntries(db, caller, { ...filter, before }, 1000);
    if (page.length === 0) return;
    yield page;
    before = page.at(-1)?.id;
  }
}

/** Logs the download, and returns the matching entries in pages, so that a long log is never in memory as a whole. */
export function exportEntries(
  db: Db,
  caller: Caller,
  format: string,
  filter: ActivityFilter,
): Iterable<ActivityEntry[]> {
  const matrixId = findMatrix(db, filter.matrix ?? "")?.id;
  // A caller who may not read a matrix's log must not be able to add entries to it.
  const loggedUnder = (may(caller, "activity:read", matrixId) && matrixId) || null;
  recordAlone(db, caller, "export.activity", loggedUnder, { format, ...filter });
  return pagesOfEntries(db, caller, filter);
}
