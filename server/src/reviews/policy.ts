import { count } from "@rolegrid/shared/text/words";
import { and, desc, eq, lt, ne } from "drizzle-orm";
import { listCallers } from "../accounts/caller";
import type { Actor } from "../activity/actor";
import { write } from "../activity/write";
import { activity, drafts, matrices } from "../db/schema";
import type { Store } from "../db/store";
import { requireMatrix, type StoredMatrix } from "../matrices/matrices";
import { announce } from "../outbox/announce";
import { may } from "../permissions/may";

const ACTION = "settings.approvals";

export interface Policy {
  approvalsNeeded: number;
  approverNames: string[];
  accountCount: number;
  lastChange: { actorName: string; at: number; before: number } | null;
}

export function policyOf(store: Store, stored: StoredMatrix): Policy {
  const readers = listCallers(store).filter((caller) => may(caller, "matrix:read", stored.id));
  const last = store
    .select()
    .from(activity)
    .where(and(eq(activity.matrixId, stored.id), eq(activity.action, ACTION)))
    .orderBy(desc(activity.id))
    .get();
  return {
    approvalsNeeded: stored.approvalsNeeded,
    approverNames: readers.filter((caller) => may(caller, "change:approve", stored.id)).map(({ name }) => name),
    accountCount: readers.length,
    lastChange: last ? { actorName: last.actorName, at: last.at, before: Number(last.details.before) } : null,
  };
}

/** A higher count reaches every unpublished draft, discarded ones too, since they can be reopened. A lower one reaches none. */
export function setApprovalsNeeded(store: Store, actor: Actor, slug: string, after: number): void {
  write(store, actor, (writing) => {
    const stored = requireMatrix(store, slug);
    const before = stored.approvalsNeeded;
    if (before === after) return;
    store.update(matrices).set({ approvalsNeeded: after }).where(eq(matrices.id, stored.id)).run();
    store
      .update(drafts)
      .set({ approvalsNeeded: after })
      .where(and(eq(drafts.matrixId, stored.id), ne(drafts.status, "published"), lt(drafts.approvalsNeeded, after)))
      .run();
    writing.record(ACTION, stored.id, { before, after });
    announce(store, writing, stored, {
      type: "settings.changed",
      headline: `${actor.name} set a change to need ${count(after, "approval")} (before: ${before})`,
      path: `/m/${slug}/changes`,
      data: { setting: "approvalsNeeded", before, after },
      mailTo: { approvers: true },
    });
  });
}
