import { and, eq, lte } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { deployments, environments, matrices, tokens } from "../../platform/db/schema";
import { findCaller, findTokenCaller } from "../accounts/caller";
import { transact, write } from "../activity/write";
import type { StoredMatrix } from "../matrices/matrices";
import { announce } from "../notifications/announce";
import { may } from "../permissions/may";
import { carryOut, type Deployment, settle } from "./deployments";
import type { Environment } from "./environments";

interface Due {
  deployment: Deployment;
  environment: Environment;
  stored: StoredMatrix;
}

function nextDue(db: Db, now: number): Due | undefined {
  return db
    .select({ deployment: deployments, environment: environments, stored: matrices })
    .from(deployments)
    .innerJoin(environments, eq(environments.id, deployments.environmentId))
    .innerJoin(matrices, eq(matrices.id, environments.matrixId))
    .where(and(eq(deployments.status, "scheduled"), lte(deployments.startsAt, now)))
    .orderBy(deployments.startsAt, deployments.id)
    .get();
}

function reasonToHold(db: Db, { deployment, environment, stored }: Due, now: number): string | undefined {
  const { tokenId, authorId, authorName, endsAt, afterMoves } = deployment;
  if (now >= (endsAt ?? 0)) return "Its window passed while Rolegrid was not running.";
  if (environment.moves !== afterMoves) return `${environment.name} has moved since it was scheduled.`;
  const author = tokenId === null ? findCaller(db, authorId) : findTokenCaller(db, eq(tokens.id, tokenId), now);
  if (author && may(author, "deployment:deploy", stored.id)) return undefined;
  return `${tokenId === null ? authorName : `${authorName}'s token`} may no longer deploy.`;
}

function run(db: Db, due: Due, now: number): void {
  const { deployment, environment, stored } = due;
  write(db, { id: deployment.authorId, name: deployment.authorName, via: "schedule" }, (transaction) => {
    const heldBecause = reasonToHold(db, due, now);
    if (!heldBecause) return carryOut(db, transaction, stored, environment, deployment);
    const facts = { environment: environment.name, version: deployment.toVersion, reason: heldBecause };
    transaction.record("deployment.hold", stored.id, { ...facts, scheduledAt: deployment.createdAt });
    announce(db, transaction, stored, {
      type: "deployment.held",
      headline: `v${deployment.toVersion} was not deployed to ${environment.name}`,
      lines: [heldBecause],
      path: `/m/${stored.slug}/deployments`,
      data: facts,
      mailTo: { approvers: true, accounts: [{ id: deployment.authorId }] },
    });
    return settle(db, transaction, deployment.id, { status: "held", heldBecause });
  });
}

/** Each is read again under the write lock and settled in that transaction, so it happens once, whatever restarts or runs beside this. */
export function runDueDeployments(db: Db, now = Date.now()): void {
  while (nextDue(db, now)) {
    transact(db, () => {
      const due = nextDue(db, now);
      if (due) run(db, due, now);
    });
  }
}
