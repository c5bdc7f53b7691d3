import { createHash } from "node:crypto";
import { setImmediate as yieldToEventLoop } from "node:timers/promises";
import { dayOf } from "@rolegrid/shared/text/day";
import { resourceTest, unknownPermissions } from "@rolegrid/shared/usage/uses";
import type { Db } from "../../platform/db/connection";
import type { Actor } from "../activity/actor";
import { write } from "../activity/write";
import type { StoredMatrix } from "../matrices/store";
import { loadVersion } from "../matrices/versions";
import { type DecisionRow, PendingTotals } from "./pending-totals-store";
import { type LogSummary, readLog } from "./read-log";
import { firstKeptDay } from "./retention";
import { hasLoad, insertLoad, listLoads, type UsageLoad } from "./store";
import type { TimeOptions } from "./times";

export interface LoadResult extends LogSummary {
  counted: number;
  /** Decisions that were skipped because they are older than the retention period. */
  tooOld: number;
  /** These same decisions were loaded before, so nothing was added. */
  isRepeat: boolean;
}

interface LoadProgress {
  slug: string;
  source: string;
  lines: number;
}

/** Kept in memory, so the route that loads a log and the route that shows progress must run in the same worker. */
const loadsInProgress = new Set<LoadProgress>();

const LOADS_LISTED = 10;

export function loadStatus(
  db: Db,
  { id, slug, usageDays }: StoredMatrix,
): { retentionDays: number; loads: UsageLoad[]; underWay: LoadProgress[] } {
  return {
    retentionDays: usageDays,
    loads: listLoads(db, id, LOADS_LISTED),
    underWay: [...loadsInProgress].filter((load) => load.slug === slug),
  };
}

/** Adds a decision log to the stored totals, whole or not at all. */
export async function loadLog(
  db: Db,
  actor: Actor,
  stored: StoredMatrix,
  chunks: AsyncIterable<Uint8Array>,
  { source, ...options }: TimeOptions & { source: string },
): Promise<LoadResult> {
  const totals = new PendingTotals(db, stored);
  const progress = { slug: stored.slug, source, lines: 0 };
  loadsInProgress.add(progress);
  try {
    const firstDay = firstKeptDay(stored);
    const hash = createHash("sha256");
    const isResource = resourceTest(loadVersion(db, stored).matrix);
    const unknown = new Set<string>();
    const counts = { counted: 0, tooOld: 0 };
    const summary = await readLog(chunks, options, async (decisions, lines) => {
      const rows = decisions.map(
        ({ at, permission, person, roles, scope, allowed }): DecisionRow => [
          dayOf(at),
          permission,
          person,
          roles ? JSON.stringify(roles) : "",
          Number(allowed),
          at,
          scope ? JSON.stringify(scope) : "",
        ],
      );
      // An empty scope is left out, so that a log which release 0.1.0 loaded is still recognised.
      for (const row of rows) hash.update(`${(row[6] ? row : row.slice(0, 6)).join("\0")}\n`);
      for (const { permission } of decisions)
        if (unknown.size < 1000 && !isResource(permission)) unknown.add(permission);
      const kept = rows.filter(([day]) => day >= firstDay);
      totals.add(kept);
      counts.counted += kept.length;
      counts.tooOld += rows.length - kept.length;
      progress.lines = lines;
      await yieldToEventLoop();
    });
    summary.warnings.push(...unknownPermissions(unknown));
    if (counts.counted === 0) return { ...summary, ...counts, isRepeat: false };

    const load = { matrixId: stored.id, hash: hash.digest("hex"), source, counted: counts.counted, bad: summary.bad };
    const repeat = { ...summary, ...counts, counted: 0, isRepeat: true };
    if (hasLoad(db, stored.id, load.hash)) return repeat;
    return await totals.save((commit) =>
      write(db, actor, ({ authorship, record }) => {
        // The same log may have been sent twice at once.
        if (!insertLoad(db, { ...load, ...authorship })) return repeat;
        commit();
        record("usage.load", stored.id, { source, ...counts, bad: summary.bad });
        return { ...summary, ...counts, isRepeat: false };
      }),
    );
  } finally {
    loadsInProgress.delete(progress);
    totals.drop();
  }
}
