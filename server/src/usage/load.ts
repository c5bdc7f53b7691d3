import { createHash } from "node:crypto";
import { setImmediate as letOthersRun } from "node:timers/promises";
import { randomId } from "@rolegrid/shared/random-id";
import { dayOf } from "@rolegrid/shared/text/day";
import type { Actor } from "../activity/actor";
import { write } from "../activity/write";
import { usageLoads } from "../db/schema";
import type { Store } from "../db/store";
import type { StoredMatrix } from "../matrices/matrices";
import { type LogSummary, readLog } from "./read-log";
import { firstKeptDay } from "./retention";
import type { TimeOptions } from "./times";

export interface Load extends LogSummary {
  counted: number;
  /** Older than the retention. */
  tooOld: number;
  /** These same decisions were loaded before, so nothing was added. */
  isRepeat: boolean;
}

/** The log goes to a temporary table on disk, and joins the totals in one transaction: whole, or not at all. */
export async function loadLog(
  store: Store,
  actor: Actor,
  stored: StoredMatrix,
  chunks: AsyncIterable<Uint8Array>,
  { source, onProgress, ...options }: TimeOptions & { source: string; onProgress?(lines: number): void },
): Promise<Load> {
  const client = store.$client;
  const staged = `staged_${randomId()}`;
  client.exec(`create temp table ${staged} (day, permission, person, roles, allowed, at)`);
  try {
    const insert = client.prepare(`insert into ${staged} values (?, ?, ?, ?, ?, ?)`);
    const stage = client.transaction((rows: unknown[][]) => {
      for (const row of rows) insert.run(row);
    });
    const firstDay = firstKeptDay(stored);
    const hash = createHash("sha256");
    const tally = { counted: 0, tooOld: 0 };
    const summary = await readLog(chunks, options, async (decisions, lines) => {
      const rows = decisions.map(
        ({ at, permission, person, roles, allowed }) =>
          [dayOf(at), permission, person, roles ? JSON.stringify(roles) : "", Number(allowed), at] as const,
      );
      for (const row of rows) hash.update(`${row.join("\0")}\n`);
      const kept = rows.filter(([day]) => day >= firstDay);
      stage(kept.map((row) => [...row]));
      tally.counted += kept.length;
      tally.tooOld += rows.length - kept.length;
      onProgress?.(lines);
      await letOthersRun();
    });
    if (tally.counted === 0) return { ...summary, ...tally, isRepeat: false };

    return write(store, actor, ({ authorship, record }) => {
      const load = {
        matrixId: stored.id,
        hash: hash.digest("hex"),
        source,
        counted: tally.counted,
        bad: summary.bad,
        ...authorship,
      };
      if (store.insert(usageLoads).values(load).onConflictDoNothing().run().changes === 0)
        return { ...summary, ...tally, counted: 0, isRepeat: true };
      client
        .prepare(
          `insert into usage (matrix_id, day, permission, person, roles, allowed, total, first_at, last_at)
           select ?, day, permission, person, roles, allowed, count(*), min(at), max(at) from ${staged}
           where true group by day, permission, person, roles, allowed
           on conflict do update set total = total + excluded.total,
             first_at = min(first_at, excluded.first_at), last_at = max(last_at, excluded.last_at)`,
        )
        .run(stored.id);
      record("usage.load", stored.id, { source, ...tally, bad: summary.bad });
      return { ...summary, ...tally, isRepeat: false };
    });
  } finally {
    client.exec(`drop table ${staged}`);
  }
}
