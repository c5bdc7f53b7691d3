import { and, desc, eq } from "drizzle-orm";
import type { Db } from "../../../platform/db/connection";
import { followUps } from "../../../platform/db/schema";
import type { StoredMatrix } from "../../matrices/store";

/** An emergency publish or a rollback. It took effect without approvals, so an approver reviews it afterwards. */
export type FollowUp = typeof followUps.$inferSelect;

/** Newest first. */
export function listFollowUps(db: Db, stored: StoredMatrix): FollowUp[] {
  return db.select().from(followUps).where(eq(followUps.matrixId, stored.id)).orderBy(desc(followUps.id)).all();
}

export function findFollowUp(db: Db, stored: StoredMatrix, id: number): FollowUp | undefined {
  return db
    .select()
    .from(followUps)
    .where(and(eq(followUps.id, id), eq(followUps.matrixId, stored.id)))
    .get();
}

export function insertFollowUp(db: Db, followUp: typeof followUps.$inferInsert): void {
  db.insert(followUps).values(followUp).run();
}

export function saveFollowUpReview(db: Db, id: number, review: FollowUp["review"]): void {
  db.update(followUps).set({ review }).where(eq(followUps.id, id)).run();
}
