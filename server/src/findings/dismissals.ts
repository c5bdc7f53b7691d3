import { and, eq } from "drizzle-orm";
import type { Actor } from "../activity/actor";
import { write } from "../activity/write";
import { dismissals } from "../db/schema";
import type { Store } from "../db/store";
import type { StoredMatrix } from "../matrices/matrices";

export function listDismissals(store: Store, stored: StoredMatrix): (typeof dismissals.$inferSelect)[] {
  return store.select().from(dismissals).where(eq(dismissals.matrixId, stored.id)).all();
}

/** A reason of null brings the finding back. `finding` is its message, for the log. */
export function setDismissal(
  store: Store,
  actor: Actor,
  stored: StoredMatrix,
  findingId: string,
  { reason, finding }: { reason: string | null; finding: string },
): void {
  write(store, actor, ({ authorship, record }) => {
    store
      .delete(dismissals)
      .where(and(eq(dismissals.matrixId, stored.id), eq(dismissals.findingId, findingId)))
      .run();
    if (reason !== null)
      store
        .insert(dismissals)
        .values({ matrixId: stored.id, findingId, reason, ...authorship })
        .run();
    record(reason === null ? "finding.restore" : "finding.dismiss", stored.id, { id: findingId, finding, reason });
  });
}
