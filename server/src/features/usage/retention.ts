import { dayOf } from "@rolegrid/shared/text/day";
import { and, eq, lt } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { matrices, usage } from "../../platform/db/schema";
import { deleteInShortTransactions } from "../../platform/db/short-transactions";
import { DAY } from "../../platform/durations";
import type { Actor } from "../activity/actor";
import { write } from "../activity/write";
import { listMatrices, requireMatrix, type StoredMatrix } from "../matrices/matrices";

export const firstKeptDay = ({ usageDays }: StoredMatrix, now = Date.now()): string => dayOf(now - usageDays * DAY);

export async function dropOldUsage(db: Db, now = Date.now()): Promise<void> {
  for (const stored of listMatrices(db))
    await deleteInShortTransactions(
      db,
      usage,
      and(eq(usage.matrixId, stored.id), lt(usage.day, firstKeptDay(stored, now))),
    );
}

export async function setRetention(db: Db, actor: Actor, slug: string, usageDays: number): Promise<void> {
  write(db, actor, ({ record }) => {
    const stored = requireMatrix(db, slug);
    db.update(matrices).set({ usageDays }).where(eq(matrices.id, stored.id)).run();
    record("settings.retention", stored.id, { before: stored.usageDays, after: usageDays });
  });
  await dropOldUsage(db);
}
