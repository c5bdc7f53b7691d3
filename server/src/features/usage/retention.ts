import { dayOf } from "@rolegrid/shared/text/day";
import type { Db } from "../../platform/db/connection";
import { DAY } from "../../platform/durations";
import type { Actor } from "../activity/actor";
import { write } from "../activity/write";
import { listMatrices, requireMatrix, type StoredMatrix, updateMatrix } from "../matrices/store";
import { deleteUsageBefore } from "./store";

export const firstKeptDay = ({ usageDays }: StoredMatrix, now = Date.now()): string => dayOf(now - usageDays * DAY);

export async function dropOldUsage(db: Db, now = Date.now()): Promise<void> {
  for (const stored of listMatrices(db)) await deleteUsageBefore(db, stored.id, firstKeptDay(stored, now));
}

export async function setRetention(db: Db, actor: Actor, slug: string, usageDays: number): Promise<void> {
  write(db, actor, ({ record }) => {
    const stored = requireMatrix(db, slug);
    updateMatrix(db, stored.id, { usageDays });
    record("settings.retention", stored.id, { before: stored.usageDays, after: usageDays });
  });
  await dropOldUsage(db);
}
