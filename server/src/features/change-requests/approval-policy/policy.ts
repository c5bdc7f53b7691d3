import { count } from "@rolegrid/shared/text/words";
import type { Db } from "../../../platform/db/connection";
import { listCallers } from "../../accounts/caller";
import type { Actor } from "../../activity/actor";
import { loggedEntries } from "../../activity/state-check";
import { write } from "../../activity/write";
import { requireMatrix, type StoredMatrix, updateMatrix } from "../../matrices/matrices";
import { announce } from "../../notifications/announce";
import { may } from "../../permissions/may";
import { raiseApprovalsNeeded } from "../drafts/store";

const ACTION = "settings.approvals";

export interface Policy {
  approvalsNeeded: number;
  approverNames: string[];
  accountCount: number;
  lastChange: { actorName: string; at: number; before: number } | null;
}

export function policyOf(db: Db, stored: StoredMatrix): Policy {
  const readers = listCallers(db).filter((caller) => may(caller, "matrix:read", stored.id));
  const last = [...loggedEntries<{ before: number }>(db, [ACTION], stored.id)].at(-1);
  return {
    approvalsNeeded: stored.approvalsNeeded,
    approverNames: readers.filter((caller) => may(caller, "change:approve", stored.id)).map(({ name }) => name),
    accountCount: readers.length,
    lastChange: last ? { actorName: last.actorName, at: last.at, before: last.details.before } : null,
  };
}

/** A higher count reaches every unpublished draft, discarded ones too, since they can be reopened. A lower one reaches none. */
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
