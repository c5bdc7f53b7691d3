import { and, desc, eq, lt } from "drizzle-orm";
import type { Caller } from "../accounts/caller";
import { type Writing, write } from "../activity/write";
import { deployments, environments, followUps } from "../db/schema";
import type { Store } from "../db/store";
import { requireMatrix, type StoredMatrix } from "../matrices/matrices";
import { requireVersion } from "../matrices/versions";
import { announce } from "../outbox/announce";
import { Refusal } from "../refusal";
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
  store: Store,
  { now }: Writing,
  id: number,
  outcome: Pick<Deployment, "status"> & Partial<Deployment>,
): Deployment {
  return store
    .update(deployments)
    .set({ ...outcome, settledAt: now })
    .where(eq(deployments.id, id))
    .returning()
    .get();
}

/** Any move to an older version is a rollback, whichever route asked for it. */
export function carryOut(
  store: Store,
  writing: Writing,
  stored: StoredMatrix,
  environment: Environment,
  deployment: Deployment,
): Deployment {
  const { name, version: before } = environment;
  const { toVersion: after, reason } = deployment;
  const isRollback = before !== null && after < before;
  const needsReview = isRollback && stored.approvalsNeeded > 0;
  store
    .update(environments)
    .set({ version: after, moves: environment.moves + 1 })
    .where(eq(environments.id, environment.id))
    .run();
  if (needsReview) {
    const rollback = { kind: "rollback" as const, environment: name, fromVersion: before, toVersion: after, reason };
    store
      .insert(followUps)
      .values({ matrixId: stored.id, ...rollback, editors: [], ...writing.authorship })
      .run();
  }
  writing.record(isRollback ? "deployment.rollback" : "deployment.deploy", stored.id, {
    environment: name,
    before,
    after,
    reason,
    scheduledAt: deployment.startsAt === null ? undefined : deployment.createdAt,
  });
  announce(store, writing, stored, {
    type: "deployment.done",
    headline: `${writing.authorship.authorName} ${isRollback ? `rolled ${name} back to v${after}` : `deployed v${after} to ${name}`}`,
    lines: [reason, needsReview ? "This can bring back revoked access. An approver must review it." : ""],
    path: `/m/${stored.slug}/deployments`,
    data: {
      environment: name,
      before,
      after,
      rollback: isRollback,
      reason,
      contentHash: requireVersion(store, stored, after).contentHash,
    },
    mailTo: { approvers: true, accounts: deployment.startsAt === null ? [] : [{ id: deployment.authorId }] },
  });
  return settle(store, writing, deployment.id, { status: "done" });
}

export function deploy(
  store: Store,
  caller: Caller,
  { slug, name }: Target,
  { version, from, reason, schedule }: DeployRequest,
): Deployment {
  return write(store, caller, (writing) => {
    const stored = requireMatrix(store, slug);
    const environment = requireEnvironment(store, stored, name);
    requireVersion(store, stored, version);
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

    const window = schedule && windowOf(schedule, writing.now);
    const deployment = store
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
        ...writing.authorship,
      })
      .returning()
      .get();
    if (!schedule) return carryOut(store, writing, stored, environment, deployment);
    writing.record("deployment.schedule", stored.id, {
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
export function rollbackTarget(store: Store, { id, version }: Environment): number | null {
  const ranBefore = and(
    eq(deployments.environmentId, id),
    eq(deployments.status, "done"),
    lt(deployments.toVersion, version ?? 0),
  );
  return (
    store.select().from(deployments).where(ranBefore).orderBy(desc(deployments.settledAt)).get()?.toVersion ?? null
  );
}

export function rollBack(
  store: Store,
  caller: Caller,
  target: Target,
  request: Pick<DeployRequest, "from" | "reason">,
): Deployment {
  return write(store, caller, () => {
    const version = rollbackTarget(store, requireEnvironment(store, requireMatrix(store, target.slug), target.name));
    if (version !== null) return deploy(store, caller, target, { ...request, version });
    throw new Refusal("conflict", {
      message: `No older version has run in ${target.name}.`,
      remedy: "Deploy the version that you want.",
    });
  });
}

export function cancelDeployment(store: Store, caller: Caller, { slug, name }: Target, id: number): Deployment {
  return write(store, caller, (writing) => {
    const stored = requireMatrix(store, slug);
    const thisOne = and(
      eq(deployments.id, id),
      eq(deployments.environmentId, requireEnvironment(store, stored, name).id),
    );
    const deployment = store.select().from(deployments).where(thisOne).get();
    if (deployment?.status !== "scheduled")
      throw new Refusal("conflict", {
        message: "This deployment is not waiting.",
        remedy: "Reload to see what became of it.",
      });
    writing.record("deployment.cancel", stored.id, {
      environment: name,
      version: deployment.toVersion,
      scheduledAt: deployment.createdAt,
    });
    return settle(store, writing, id, { status: "cancelled" });
  });
}

/** Newest first. */
export function listDeployments(store: Store, environment: Environment): Deployment[] {
  return store
    .select()
    .from(deployments)
    .where(eq(deployments.environmentId, environment.id))
    .orderBy(desc(deployments.id))
    .all();
}
