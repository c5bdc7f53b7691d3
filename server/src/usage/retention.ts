import { dayOf } from "@rolegrid/shared/text/day";
import { and, eq, lt } from "drizzle-orm";
import type { Actor } from "../activity/actor";
import { write } from "../activity/write";
import { matrices, usage } from "../db/schema";
import { deleteInShortTransactions } from "../db/short-transactions";
import type { Store } from "../db/store";
import { DAY } from "../durations";
import { listMatrices, requireMatrix, type StoredMatrix } from "../matrices/matrices";

export const firstKeptDay = ({ usageDays }: StoredMatrix, now = Date.now()): string => dayOf(now - usageDays * DAY);

export async function dropOldUsage(store: Store, now = Date.now()): Promise<void> {
  for (const stored of listMatrices(store))
    await deleteInShortTransactions(
      store,
      usage,
      and(eq(usage.matrixId, stored.id), lt(usage.day, firstKeptDay(stored, now))),
    );
}

export async function setRetention(store: Store, actor: Actor, slug: string, usageDays: number): Promise<void> {
  write(store, actor, ({ record }) => {
    const stored = requireMatrix(store, slug);
    store.update(matrices).set({ usageDays }).where(eq(matrices.id, stored.id)).run();
    record("settings.retention", stored.id, { before: stored.usageDays, after: usageDays });
  });
  await dropOldUsage(store);
}
