import { and, desc, eq, lt, lte } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { deployments, environments } from "../../platform/db/schema";

export { DEPLOYMENT_STATUSES } from "../../platform/db/schema";

export type Environment = typeof environments.$inferSelect;
export type Deployment = typeof deployments.$inferSelect;

/** Oldest first. */
export function listEnvironmentsIncludingRemoved(db: Db, matrixId: number): Environment[] {
  return db.select().from(environments).where(eq(environments.matrixId, matrixId)).orderBy(environments.id).all();
}

/** Adds the environment, or restores a removed one of that name. Returns false if the name is in use. */
export function insertEnvironment(db: Db, matrixId: number, name: string): boolean {
  const restore = {
    target: [environments.matrixId, environments.name],
    set: { isRemoved: false },
    setWhere: eq(environments.isRemoved, true),
  };
  return db.insert(environments).values({ matrixId, name }).onConflictDoUpdate(restore).run().changes > 0;
}

export function updateEnvironment(db: Db, id: number, changes: Partial<Environment>): void {
  db.update(environments).set(changes).where(eq(environments.id, id)).run();
}

/** Newest first. */
export function listDeployments(db: Db, environment: Environment): Deployment[] {
  return db
    .select()
    .from(deployments)
    .where(eq(deployments.environmentId, environment.id))
    .orderBy(desc(deployments.id))
    .all();
}

export function findDeployment(db: Db, environment: Environment, id: number): Deployment | undefined {
  return db
    .select()
    .from(deployments)
    .where(and(eq(deployments.id, id), eq(deployments.environmentId, environment.id)))
    .get();
}

/** The most recently deployed version that is older than the current one. A second rollback therefore goes further back. */
export function rollbackTarget(db: Db, { id, version }: Environment): number | null {
  const ranBefore = and(
    eq(deployments.environmentId, id),
    eq(deployments.status, "done"),
    lt(deployments.toVersion, version ?? 0),
  );
  return db.select().from(deployments).where(ranBefore).orderBy(desc(deployments.settledAt)).get()?.toVersion ?? null;
}

const isScheduled = eq(deployments.status, "scheduled");

export interface DueDeployment {
  deployment: Deployment;
  environment: Environment;
}

export function nextDueDeployment(db: Db, matrixId: number, now: number): DueDeployment | undefined {
  return db
    .select({ deployment: deployments, environment: environments })
    .from(deployments)
    .innerJoin(environments, eq(environments.id, deployments.environmentId))
    .where(and(eq(environments.matrixId, matrixId), isScheduled, lte(deployments.startsAt, now)))
    .orderBy(deployments.startsAt, deployments.id)
    .get();
}

export function insertDeployment(db: Db, values: typeof deployments.$inferInsert): Deployment {
  return db.insert(deployments).values(values).returning().get();
}

/** Gives a scheduled deployment its final status. */
export function finishDeployment(
  db: Db,
  id: number,
  outcome: Pick<typeof deployments.$inferInsert, "status" | "heldBecause">,
  now: number,
): Deployment {
  return db
    .update(deployments)
    .set({ ...outcome, settledAt: now })
    .where(eq(deployments.id, id))
    .returning()
    .get();
}

export function cancelScheduledDeployments(db: Db, environmentId: number, now: number): void {
  db.update(deployments)
    .set({ status: "cancelled", settledAt: now })
    .where(and(eq(deployments.environmentId, environmentId), isScheduled))
    .run();
}

/** Holds the scheduled deployments of every matrix. */
export function holdScheduledDeployments(db: Db, heldBecause: string, now: number): void {
  db.update(deployments).set({ status: "held", heldBecause, settledAt: now }).where(isScheduled).run();
}
