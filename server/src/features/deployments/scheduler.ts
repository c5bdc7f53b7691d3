import type { Db } from "../../platform/db/connection";
import { findCaller, findCallerByTokenId } from "../accounts/caller";
import { transact, write } from "../activity/write";
import { listMatrices, requireMatrix, type StoredMatrix } from "../matrices/store";
import { announce } from "../notifications/announce";
import { may } from "../permissions/may";
import { applyDeployment } from "./deployments";
import { type DueDeployment, finishDeployment, nextDueDeployment } from "./store";

function reasonToHold(db: Db, { deployment, environment }: DueDeployment, now: number): string | undefined {
  const { tokenId, authorId, authorName, endsAt, afterMoves } = deployment;
  if (now >= (endsAt ?? 0)) return "Its window passed while Rolegrid was not running.";
  if (environment.moves !== afterMoves) return `${environment.name} has moved since it was scheduled.`;
  const author = tokenId === null ? findCaller(db, authorId) : findCallerByTokenId(db, tokenId, now);
  if (author && may(author, "deployment:deploy", environment.matrixId)) return undefined;
  return `${tokenId === null ? authorName : `${authorName}'s token`} may no longer deploy.`;
}

function deployOrHold(db: Db, stored: StoredMatrix, due: DueDeployment, now: number): void {
  const { deployment, environment } = due;
  write(db, { id: deployment.authorId, name: deployment.authorName, via: "schedule" }, (transaction) => {
    const heldBecause = reasonToHold(db, due, now);
    if (!heldBecause) return applyDeployment(db, transaction, stored, environment, deployment);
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
    return finishDeployment(db, deployment.id, { status: "held", heldBecause }, transaction.now);
  });
}

/** Each due deployment is read again under the write lock, so it runs only once even if two servers share the database. */
export function runDueDeployments(db: Db, now = Date.now()): void {
  for (const { id, slug } of listMatrices(db))
    while (nextDueDeployment(db, id, now))
      transact(db, () => {
        const due = nextDueDeployment(db, id, now);
        if (due) deployOrHold(db, requireMatrix(db, slug), due, now);
      });
}
