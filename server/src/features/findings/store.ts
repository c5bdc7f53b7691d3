import { and, eq } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { dismissals } from "../../platform/db/schema";

type Dismissal = typeof dismissals.$inferSelect;

export function listDismissals(db: Db, matrix: { id: number }): Dismissal[] {
  return db.select().from(dismissals).where(eq(dismissals.matrixId, matrix.id)).all();
}

export function insertDismissal(db: Db, dismissal: Dismissal): void {
  db.insert(dismissals).values(dismissal).run();
}

export function deleteDismissal(db: Db, matrixId: number, findingId: string): void {
  db.delete(dismissals)
    .where(and(eq(dismissals.matrixId, matrixId), eq(dismissals.findingId, findingId)))
    .run();
}
