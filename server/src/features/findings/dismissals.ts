import type { Db } from "../../platform/db/connection";
import type { Actor } from "../activity/actor";
import { write } from "../activity/write";
import type { StoredMatrix } from "../matrices/store";
import { deleteDismissal, insertDismissal } from "./store";

/** Dismisses a finding, or restores it if `reason` is null. `finding` is the finding's message, for the activity log. */
export function setDismissal(
  db: Db,
  actor: Actor,
  stored: StoredMatrix,
  findingId: string,
  { reason, finding }: { reason: string | null; finding: string },
): void {
  write(db, actor, ({ authorship, record }) => {
    deleteDismissal(db, stored.id, findingId);
    if (reason !== null) insertDismissal(db, { matrixId: stored.id, findingId, reason, ...authorship });
    record(reason === null ? "finding.restore" : "finding.dismiss", stored.id, { id: findingId, finding, reason });
  });
}
