import type { ActivityAction, ActivityEvent } from "@rolegrid/shared/activity/events";
import {
  and,
  desc,
  eq,
  getTableColumns,
  gt,
  gte,
  inArray,
  isNull,
  like,
  lt,
  lte,
  ne,
  or,
  type SQL,
  sql,
} from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { activity } from "../../platform/db/schema";

export type ActivityRow = typeof activity.$inferSelect;

/** A row whose details have the type that belongs to its action. */
export type LoggedEvent<Action extends ActivityAction = ActivityAction> = Omit<ActivityRow, "action" | "details"> &
  ActivityEvent<Action>;

/** A row with its details as stored. They may not be valid JSON if someone has tampered with the database. */
type UnparsedRow = Omit<ActivityRow, "details"> & { details: string };

export interface ActivityQuery {
  /** Leaves out the entries of other matrices, and those that belong to no matrix. */
  matrixIds?: number[];
  /** A whole action, or the part before its dot. */
  action?: string;
  /** Part of the actor's name or of the details. */
  text?: string;
  since?: number;
  until?: number;
  /** Only entries with a lower id than this. */
  before?: number;
}

const PAGE_SIZE = 1000;
const UNPARSED_COLUMNS = { ...getTableColumns(activity), details: sql<string>`${activity.details}` };

const inMatrix = (matrixId?: number): SQL | undefined =>
  matrixId === undefined ? undefined : eq(activity.matrixId, matrixId);

/** Reads a page at a time, so that a long log is never in memory as a whole. */
function* paged<Row extends { id: number }>(readAfter: (id: number) => Row[]): Generator<Row> {
  for (let after: number | undefined = -Infinity; after !== undefined; ) {
    const page = readAfter(after);
    yield* page;
    after = page[PAGE_SIZE - 1]?.id;
  }
}

function rowsWhere(db: Db, condition: SQL | undefined): Generator<ActivityRow> {
  return paged((after) =>
    db
      .select()
      .from(activity)
      .where(and(condition, gt(activity.id, after)))
      .orderBy(activity.id)
      .limit(PAGE_SIZE)
      .all(),
  );
}

/** Oldest first. The details are not validated against their type, so verify the hash chain before relying on them. */
export function readEntries<Action extends ActivityAction>(
  db: Db,
  actions: readonly Action[],
  matrixId?: number,
): Generator<LoggedEvent<Action>> {
  return rowsWhere(db, and(inArray(activity.action, [...actions]), inMatrix(matrixId))) as Generator<
    LoggedEvent<Action>
  >;
}

/** Every entry, or every entry of one action, oldest first. */
export function readUnparsedEntries(db: Db, action?: ActivityAction): Generator<UnparsedRow> {
  return paged((after) =>
    db
      .select(UNPARSED_COLUMNS)
      .from(activity)
      .where(and(action && eq(activity.action, action), gt(activity.id, after)))
      .orderBy(activity.id)
      .limit(PAGE_SIZE)
      .all(),
  );
}

export function lastEntry<Action extends ActivityAction>(
  db: Db,
  action: Action,
  matrixId?: number,
): LoggedEvent<Action> | undefined {
  const condition = and(eq(activity.action, action), inMatrix(matrixId));
  return db.select().from(activity).where(condition).orderBy(desc(activity.id)).get() as
    | LoggedEvent<Action>
    | undefined;
}

export function hasEntrySince(db: Db, action: ActivityAction, firstId: number): boolean {
  const condition = and(gte(activity.id, firstId), eq(activity.action, action));
  return db.select({ id: activity.id }).from(activity).where(condition).get() !== undefined;
}

/** Newest first. */
export function searchEntries(db: Db, query: ActivityQuery, limit: number): ActivityRow[] {
  const { matrixIds, action, text, since, until, before } = query;
  const searched = sql`lower(${activity.actorName} || ' ' || coalesce(${activity.via}, '') || ' ' || ${activity.details})`;
  return db
    .select()
    .from(activity)
    .where(
      and(
        matrixIds && inArray(activity.matrixId, matrixIds),
        action ? or(eq(activity.action, action), like(activity.action, `${action}.%`)) : undefined,
        text ? sql`instr(${searched}, lower(${text})) > 0` : undefined,
        since === undefined ? undefined : gte(activity.at, since),
        until === undefined ? undefined : lte(activity.at, until),
        before === undefined ? undefined : lt(activity.id, before),
      ),
    )
    .orderBy(desc(activity.id))
    .limit(limit)
    .all();
}

/**
 * The entries that may name a member of the matrix: its own, and downloads of the whole log, which record what was
 * searched for. Entries of earlier erasures are left out, because they must never change.
 */
export function redactableEntries(db: Db, matrixId: number): Generator<ActivityRow> {
  const isLogExport = and(isNull(activity.matrixId), like(activity.action, "export.%"));
  return rowsWhere(db, and(or(inMatrix(matrixId), isLogExport), ne(activity.action, "member.forget")));
}

/** For erasure only. Nothing else may change a stored entry. */
export function replaceDetails(db: Db, id: number, details: ActivityRow["details"]): void {
  db.update(activity).set({ details }).where(eq(activity.id, id)).run();
}

export function newestEntryHash(db: Db): string | null {
  return db.select({ hash: activity.hash }).from(activity).orderBy(desc(activity.id)).limit(1).get()?.hash ?? null;
}

/** SQLite's autoincrement counter, which deleting rows does not lower. A deleted entry therefore leaves a gap in the ids. */
export function entriesEverWritten(db: Db): number {
  return Number(db.$client.prepare("select seq from sqlite_sequence where name = 'activity'").pluck().get() ?? 0);
}

export function insertEntry(db: Db, entry: ActivityRow): void {
  db.insert(activity).values(entry).run();
}
