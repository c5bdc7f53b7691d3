import { and, desc, eq, getTableColumns, gte, inArray, like, lt, lte, or, sql } from "drizzle-orm";
import { listMatrices } from "../../features/matrices/matrices";
import type { Caller } from "../../features/permissions/caller";
import { may } from "../../features/permissions/may";
import type { Db } from "../../platform/db/connection";
import { activity, matrices } from "../../platform/db/schema";

export interface EntryFilter {
  matrix?: string;
  /** A whole action, or what comes before its dot. */
  action?: string;
  /** Part of the actor's name or of the details. */
  text?: string;
  since?: number;
  until?: number;
  before?: number;
}

export type Entry = typeof activity.$inferSelect & { matrix: string | null };

/** Newest first. Entries that belong to no matrix, such as sign-ins, are for those with a role in the whole install. */
export function findEntries(db: Db, caller: Caller, filter: EntryFilter, limit: number): Entry[] {
  const { matrix, action, text, since, until, before } = filter;
  const readable = listMatrices(db).filter(({ id }) => may(caller, "activity:read", id));
  const searched = sql`lower(${activity.actorName} || ' ' || coalesce(${activity.via}, '') || ' ' || ${activity.details})`;
  return db
    .select({ ...getTableColumns(activity), matrix: matrices.slug })
    .from(activity)
    .leftJoin(matrices, eq(matrices.id, activity.matrixId))
    .where(
      and(
        may(caller, "activity:read")
          ? undefined
          : inArray(
              activity.matrixId,
              readable.map(({ id }) => id),
            ),
        matrix ? eq(matrices.slug, matrix) : undefined,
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

/** In pages, so that a long log is never in memory whole. */
export function* allEntries(db: Db, caller: Caller, filter: EntryFilter): Generator<Entry[]> {
  for (let { before } = filter; ; ) {
    const page = findEntries(db, caller, { ...filter, before }, 1000);
    if (page.length === 0) return;
    yield page;
    before = page.at(-1)?.id;
  }
}
