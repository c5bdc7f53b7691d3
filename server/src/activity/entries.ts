import { and, desc, eq, getTableColumns, gte, inArray, like, lt, lte, or, sql } from "drizzle-orm";
import type { Caller } from "../accounts/caller";
import { activity, matrices } from "../db/schema";
import type { Store } from "../db/store";
import { listMatrices } from "../matrices/matrices";
import { may } from "../permissions/may";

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
export function findEntries(store: Store, caller: Caller, filter: EntryFilter, limit: number): Entry[] {
  const { matrix, action, text, since, until, before } = filter;
  const readable = listMatrices(store).filter(({ id }) => may(caller, "activity:read", id));
  const searched = sql`lower(${activity.actorName} || ' ' || coalesce(${activity.via}, '') || ' ' || ${activity.details})`;
  return store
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
export function* allEntries(store: Store, caller: Caller, filter: EntryFilter): Generator<Entry[]> {
  for (let { before } = filter; ; ) {
    const page = findEntries(store, caller, { ...filter, before }, 1000);
    if (page.length === 0) return;
    yield page;
    before = page.at(-1)?.id;
  }
}
