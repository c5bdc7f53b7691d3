import { and, desc, eq, lt } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { deployments, environments, followUps } from "../../platform/db/schema";
import { Refusal } from "../../platform/refusal";
import { type Transaction, write } from "../activity/write";
import { requireMatrix, type StoredMatrix } from "../matrices/matrices";
import { requireVersion } from "../matrices/versions";
import { announce } from "../notifications/announce";
import type { Caller } from "../permissions/caller";
import { type Environment, requireEnvironment } from "./environments";
import { type Schedule, windowOf } from "./window";

export type Deployment = typeof deployments.$inferSelect;

interface Target {
  slug: string;
  name: string;
}

interface DeployRequest {
  version: number;
  /** The version that the caller saw there, and so whose impact they saw. */
  from?: number | null;
  reason: string;
  schedule?: Schedule;
}

export function settle(
  db: Db,
  { now }: Transaction,
  id: number,
  outcome: Pick<Deployment, "status"> & Partial<Deployment>,
): Deployment {
  return db
    .update(deployments)
    .set({ ...outcome, settledAt: now })
    .where(eq(deployments.id, id))
    .returning()
    .get();
}

/** Any move to an older version is a rollback, whichever route asked for it. */
export function carryOut(
  db: Db,
  transaction: Transaction,
  stored: StoredMatrix,
  environment: Environment,
  deployment: Deployment,
): Deployment {
  const { name, version: before } = environment;
  const { toVersion: after, reason } = deployment;
  const isRollback = before !== null && after < before;
  const needsReview = isRollback && stored.approvalsNeeded > 0;
  db.update(environments)
    .set({ version: after, moves: environment.moves + 1 })
    .where(eq(environments.id, environment.id))
    .run();
  if (needsReview) {
    const rollback = { kind: "rollback" as const, environment: name, fromVersion: before, toVersion: after, reason };
    db.insert(followUps)
      .values({ matrixId: stored.id, ...rollback, editors: [], ...transaction.authorship })
      .run();
  }
  transaction.record(isRollback ? "deployment.rollback" : "deployment.deploy", stored.id, {
    environment: name,
    before,
    after,
    reason,
    scheduledAt: deployment.startsAt === null ? undefined : deployment.createdAt,
  });
  announce(db, transaction, stored, {
    type: "deployment.done",
    headline: `${transaction.authorship.authorName} ${isRollback ? `rolled ${name} back to v${after}` : `deployed v${after} to ${name}`}`,
    lines: [reason, needsReview ? "This can bring back revoked access. An approver must review it." : ""],
    path: `/m/${stored.slug}/deployments`,
    data: {
      environment: name,
      before,
      after,
      rollback: isRollback,
      reason,
      contentHash: requireVersion(db, stored, after).contentHash,
    },
    mailTo: { approvers: true, accounts: deployment.startsAt === null ? [] : [{ id: deployment.authorId }] },
  });
  return settle(db, transaction, deployment.id, { status: "done" });
}

export function deploy(
  db: Db,
  caller: Caller,
  { slug, name }: Target,
  { version, from, reason, schedule }: DeployRequest,
): Deployment {
  return write(db, caller, (transaction) => {
    const stored = requireMatrix(db, slug);
    const environment = requireEnvironment(db, stored, name);
    requireVersion(db, stored, version);
    if (environment.version === version)
      throw new Refusal("conflict", {
        message: `${name} is already at v${version}.`,
        remedy: "There is nothing to deploy.",
      });
    if (from !== undefined && from !== environment.version)
      throw new Refusal("conflict", {
        message: `${name} has moved since you looked.`,
        remedy: "Look at the impact again, then deploy.",
      });

    const window = schedule && windowOf(schedule, transaction.now);
    const deployment = db
      .insert(deployments)
      .values({
        environmentId: environment.id,
        fromVersion: environment.version,
        toVersion: version,
        afterMoves: environment.moves,
        reason,
        status: "scheduled",
        tokenId: caller.token?.id,
        ...window,
        ...transaction.authorship,
      })
      .returning()
      .get();
    if (!schedule) return carryOut(db, transaction, stored, environment, deployment);
    transaction.record("deployment.schedule", stored.id, {
      environment: name,
      before: environment.version,
      after: version,
      reason,
      ...schedule,
      ...window,
      tokenId: caller.token?.id,
    });
    return deployment;
  });
}

/** The last older version that ran there. So a second rollback goes further back, not forward again. */
export function rollbackTarget(db: Db, { id, version }: Environment): number | null {
  const ranBefore = and(
    eq(deployments.environmentId, id),
    eq(deployments.status, "done"),
    lt(deployments.toVersion, version ?? 0),
  );
  return db.select().from(deployments).where(ranBefore).orderBy(desc(deployments.settledAt)).get()?.toVersion ?? null;
}

export function rollBack(
  db: Db,
  caller: Caller,
  target: Target,
  request: Pick<DeployRequest, "from" | "reason">,
): Deployment {
  return write(db, caller, () => {
    const version = rollbackTarget(db, requireEnvironment(db, requireMatrix(db, target.slug), target.name));
    if (version !== null) return deploy(db, caller, target, { ...request, version });
    throw new Refusal("conflict", {
      message: `No older version has run in ${target.name}.`,
      remedy: "Deploy the version that you want.",
    });
  });
}

export function cancelDeployment(db: Db, caller: Caller, { slug, name }: Target, id: number): Deployment {
  return write(db, caller, (transaction) => {
    const stored = requireMatrix(db, slug);
    const thisOne = and(eq(deployments.id, id), eq(deployments.environmentId, requireEnvironment(db, stored, name).id));
    const deployment = db.select().from(deployments).where(thisOne).get();
    if (deployment?.status !== "scheduled")
      throw new Refusal("conflict", {
        message: "This deployment is not waiting.",
        remedy: "Reload to see what became of it.",
      });
    transaction.record("deployment.cancel", stored.id, {
      environment: name,
      version: deployment.toVersion,
      scheduledAt: deployment.createdAt,
    });
    return settle(db, transaction, id, { status: "cancelled" });
  });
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
