import type { Db } from "../../platform/db/connection";
import { Refusal } from "../../platform/refusal";
import { type Transaction, write } from "../activity/write";
import { insertFollowUp } from "../change-requests/follow-ups/store";
import { requireMatrix, type StoredMatrix } from "../matrices/store";
import { requireVersion } from "../matrices/versions";
import { announce } from "../notifications/announce";
import type { Caller } from "../permissions/caller";
import { listEnvironments, requireEnvironment } from "./environments";
import {
  type Deployment,
  type Environment,
  findDeployment,
  finishDeployment,
  insertDeployment,
  listDeployments,
  rollbackTarget,
  updateEnvironment,
} from "./store";
import { type Schedule, windowOf } from "./window";

interface EnvironmentRef {
  slug: string;
  name: string;
}

interface EnvironmentHistory extends Pick<Environment, "name" | "version"> {
  rollbackTo: number | null;
  deployments: Deployment[];
}

interface DeployRequest {
  version: number;
  /** The version that the caller believes is deployed. If another is, they looked at the wrong impact, and are refused. */
  from?: number | null;
  reason: string;
  schedule?: Schedule;
}

/** Points the environment at the new version. Deploying an older version counts as a rollback, whichever route was used. */
export function applyDeployment(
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
  updateEnvironment(db, environment.id, { version: after, moves: environment.moves + 1 });
  if (needsReview) {
    const rollback = { kind: "rollback" as const, environment: name, fromVersion: before, toVersion: after, reason };
    insertFollowUp(db, { matrixId: stored.id, ...rollback, editors: [], ...transaction.authorship });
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
  return finishDeployment(db, deployment.id, { status: "done" }, transaction.now);
}

export function deploy(
  db: Db,
  caller: Caller,
  { slug, name }: EnvironmentRef,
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
    const deployment = insertDeployment(db, {
      environmentId: environment.id,
      fromVersion: environment.version,
      toVersion: version,
      afterMoves: environment.moves,
      reason,
      status: "scheduled",
      tokenId: caller.token?.id,
      ...window,
      ...transaction.authorship,
    });
    if (!schedule) return applyDeployment(db, transaction, stored, environment, deployment);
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

export function rollBack(
  db: Db,
  caller: Caller,
  target: EnvironmentRef,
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

export function cancelDeployment(db: Db, caller: Caller, { slug, name }: EnvironmentRef, id: number): Deployment {
  return write(db, caller, (transaction) => {
    const stored = requireMatrix(db, slug);
    const deployment = findDeployment(db, requireEnvironment(db, stored, name), id);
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
    return finishDeployment(db, id, { status: "cancelled" }, transaction.now);
  });
}

/** Each environment with its deployments, newest first, and the version that a rollback would deploy. */
export function listEnvironmentHistories(db: Db, stored: StoredMatrix): EnvironmentHistory[] {
  return listEnvironments(db, stored).map((environment) => ({
    name: environment.name,
    version: environment.version,
    rollbackTo: rollbackTarget(db, environment),
    deployments: listDeployments(db, environment),
  }));
}
