import { dayOf } from "@rolegrid/shared/text/day";
import { and, eq, lt } from "drizzle-orm";
import type { Actor } from "../activity/actor";
import { write } from "../activity/write";
import { matrices, usage } from "../db/schema";
import type { Store } from "../db/store";
import { DAY } from "../durations";
import { listMatrices, requireMatrix, type StoredMatrix } from "../matrices/matrices";

export const firstKeptDay = ({ usageDays }: StoredMatrix, now = Date.now()): string => dayOf(now - usageDays * DAY);

export function dropOldUsage(store: Store, now = Date.now()): void {
  for (const stored of listMatrices(store)) {
    const tooOld = and(eq(usage.matrixId, stored.id), lt(usage.day, firstKeptDay(stored, now)));
    // Looking first takes no write lock.
    if (store.select({ day: usage.day }).from(usage).where(tooOld).limit(1).get())
      store.delete(usage).where(tooOld).run();
  }
}

export function setRetention(store: Store, actor: Actor, slug: string, usageDays: number): void {
  write(store, actor, ({ record }) => {
    const stored = requireMatrix(store, slug);
    store.update(matrices).set({ usageDays }).where(eq(matrices.id, stored.id)).run();
    dropOldUsage(store);
    record("settings.retention", stored.id, { before: stored.usageDays, after: usageDays });
  });
}
