import { createHash } from "node:crypto";
import { setImmediate as letOthersRun } from "node:timers/promises";
import { dayOf } from "@rolegrid/shared/text/day";
import { resourceTest, unknownPermissions } from "@rolegrid/shared/usage/uses";
import { and, eq } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { usageLoads } from "../../platform/db/schema";
import type { Actor } from "../activity/actor";
import { write } from "../activity/write";
import type { StoredMatrix } from "../matrices/matrices";
import { loadVersion } from "../matrices/versions";
import { type DecisionRow, PendingTotals } from "./pending-totals";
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

/** The log is added up apart from the stored totals, and joins them whole or not at all. */
export async function loadLog(
  db: Db,
  actor: Actor,
  stored: StoredMatrix,
  chunks: AsyncIterable<Uint8Array>,
  { source, onProgress, ...options }: TimeOptions & { source: string; onProgress?(lines: number): void },
): Promise<Load> {
  const totals = new PendingTotals(db, stored);
  try {
    const firstDay = firstKeptDay(stored);
    const hash = createHash("sha256");
    const isResource = resourceTest(loadVersion(db, stored).matrix);
    const unknown = new Set<string>();
    const tally = { counted: 0, tooOld: 0 };
    const summary = await readLog(chunks, options, async (decisions, lines) => {
      const rows = decisions.map(
        ({ at, permission, person, roles, allowed }): DecisionRow => [
          dayOf(at),
          permission,
          person,
          roles ? JSON.stringify(roles) : "",
          Number(allowed),
          at,
        ],
      );
      for (const row of rows) hash.update(`${row.join("\0")}\n`);
      for (const { permission } of decisions)
        if (unknown.size < 1000 && !isResource(permission)) unknown.add(permission);
      const kept = rows.filter(([day]) => day >= firstDay);
      totals.add(kept);
      tally.counted += kept.length;
      tally.tooOld += rows.length - kept.length;
      onProgress?.(lines);
      await letOthersRun();
    });
    summary.warnings.push(...unknownPermissions(unknown));
    if (tally.counted === 0) return { ...summary, ...tally, isRepeat: false };

    const load = { matrixId: stored.id, hash: hash.digest("hex"), source, counted: tally.counted, bad: summary.bad };
    const isSame = and(eq(usageLoads.matrixId, stored.id), eq(usageLoads.hash, load.hash));
    const repeat = { ...summary, ...tally, counted: 0, isRepeat: true };
    if (db.select().from(usageLoads).where(isSame).get()) return repeat;
    return await totals.db((join) =>
      write(db, actor, ({ authorship, record }) => {
        // The same log may have been sent twice at once.
        if (
          db
            .insert(usageLoads)
            .values({ ...load, ...authorship })
            .onConflictDoNothing()
            .run().changes === 0
        )
          return repeat;
        join();
        record("usage.load", stored.id, { source, ...tally, bad: summary.bad });
        return { ...summary, ...tally, isRepeat: false };
      }),
    );
  } finally {
    totals.drop();
  }
}
