import { count } from "@rolegrid/shared/text/words";
import type { Db } from "../../../platform/db/connection";
import { listCallers } from "../../accounts/caller";
import type { Actor } from "../../activity/actor";
import { lastEntry } from "../../activity/store";
import { write } from "../../activity/write";
import { requireMatrix, type StoredMatrix, updateMatrix } from "../../matrices/store";
import { announce } from "../../notifications/announce";
import { may } from "../../permissions/may";
import { raiseApprovalsNeeded } from "../drafts/store";

const ACTION = "settings.approvals";

export interface ApprovalPolicy {
  approvalsNeeded: number;
  approverNames: string[];
  accountCount: number;
  lastChange: { actorName: string; at: number; before: number } | null;
}

export function approvalPolicyOf(db: Db, stored: StoredMatrix): ApprovalPolicy {
  const readers = listCallers(db).filter((caller) => may(caller, "matrix:read", stored.id));
  const last = lastEntry(db, ACTION, stored.id);
  return {
    approvalsNeeded: stored.approvalsNeeded,
    approverNames: readers.filter((caller) => may(caller, "change:approve", stored.id)).map(({ name }) => name),
    accountCount: readers.length,
    lastChange: last ? { actorName: last.actorName, at: last.at, before: last.details.before } : null,
  };
}

/**
 * Raising the number also applies to unpublished drafts, including discarded ones, which can be reopened. Lowering it
 * applies only to new drafts.
 */
export function setApprovalsNeeded(db: Db, actor: Actor, slug: string, after: number): void {
  write(db, actor, (transaction) => {
    const stored = requireMatrix(db, slug);
    const before = stored.approvalsNeeded;
    if (before === after) return;
    updateMatrix(db, stored.id, { approvalsNeeded: after });
    raiseApprovalsNeeded(db, stored, after);
    transaction.record(ACTION, stored.id, { before, after });
    announce(db, transaction, stored, {
      type: "settings.changed",
      headline: `${actor.name} set a change to need ${count(after, "approval")} (before: ${before})`,
      path: `/m/${slug}/changes`,
      data: { setting: "approvalsNeeded", before, after },
      mailTo: { approvers: true },
    });
  });
}
