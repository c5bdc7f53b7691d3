import { and, eq } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { dismissals } from "../../platform/db/schema";
import type { Actor } from "../activity/actor";
import { write } from "../activity/write";
import type { StoredMatrix } from "../matrices/matrices";

export function listDismissals(db: Db, stored: StoredMatrix): (typeof dismissals.$inferSelect)[] {
  return db.select().from(dismissals).where(eq(dismissals.matrixId, stored.id)).all();
}

/** A reason of null brings the finding back. `finding` is its message, for the log. */
export function setDismissal(
  db: Db,
  actor: Actor,
  stored: StoredMatrix,
  findingId: string,
  { reason, finding }: { reason: string | null; finding: string },
): void {
  write(db, actor, ({ authorship, record }) => {
    db.delete(dismissals)
      .where(and(eq(dismissals.matrixId, stored.id), eq(dismissals.findingId, findingId)))
      .run();
    if (reason !== null)
      db.insert(dismissals)
        .values({ matrixId: stored.id, findingId, reason, ...authorship })
        .run();
    record(reason === null ? "finding.restore" : "finding.dismiss", stored.id, { id: findingId, finding, reason });
  });
}
