import { didYouMean } from "@rolegrid/shared/text/did-you-mean";
import { listOf, quote } from "@rolegrid/shared/text/words";
import { and, eq } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { deployments, environments } from "../../platform/db/schema";
import { Refusal } from "../../platform/refusal";
import type { Actor } from "../activity/actor";
import { write } from "../activity/write";
import type { StoredMatrix } from "../matrices/matrices";
import { announce } from "../notifications/announce";

export type Environment = typeof environments.$inferSelect;

export function listEnvironments(db: Db, stored: StoredMatrix): Environment[] {
  return db
    .select()
    .from(environments)
    .where(and(eq(environments.matrixId, stored.id), eq(environments.isRemoved, false)))
    .orderBy(environments.id)
    .all();
}

export function requireEnvironment(db: Db, stored: StoredMatrix, name: string): Environment {
  const all = listEnvironments(db, stored);
  const found = all.find((environment) => environment.name === name);
  if (found) return found;
  const names = all.map((environment) => environment.name);
  throw new Refusal("not-found", {
    message: `${stored.slug} has no environment ${quote(name)}.`,
    remedy: didYouMean(name, names) ?? `It has ${listOf(names) || "none"}.`,
  });
}

/** Never the newest version in its place: that might not be the one that was meant to run. */
export function deployedVersion(db: Db, stored: StoredMatrix, name: string): number {
  const { version } = requireEnvironment(db, stored, name);
  if (version !== null) return version;
  throw new Refusal("not-found", {
    message: `No version of ${stored.slug} has been deployed to ${name}.`,
    remedy: "Deploy one under Deployments.",
  });
}

function changeEnvironments(db: Db, actor: Actor, stored: StoredMatrix, did: string, change: () => void): void {
  write(db, actor, (transaction) => {
    const names = (): string[] => listEnvironments(db, stored).map(({ name }) => name);
    const before = names();
    change();
    const after = names();
    transaction.record("settings.environments", stored.id, { before, after });
    announce(db, transaction, stored, {
      type: "settings.changed",
      headline: `${actor.name} ${did}`,
      path: `/m/${stored.slug}/deployments`,
      data: { setting: "environments", before, after },
      mailTo: { approvers: true },
    });
  });
}

export function addEnvironment(db: Db, actor: Actor, stored: StoredMatrix, name: string): void {
  changeEnvironments(db, actor, stored, `added the environment ${name}`, () => {
    const comeBack = {
      target: [environments.matrixId, environments.name],
      set: { isRemoved: false },
      setWhere: eq(environments.isRemoved, true),
    };
    if (db.insert(environments).values({ matrixId: stored.id, name }).onConflictDoUpdate(comeBack).run().changes === 0)
      throw new Refusal("conflict", {
        message: `There is already an environment ${quote(name)}.`,
        remedy: "Choose another name.",
      });
  });
}

/** What is scheduled for it is cancelled. If it is added again, it is at the version that it had. */
export function removeEnvironment(db: Db, actor: Actor, stored: StoredMatrix, name: string): void {
  changeEnvironments(db, actor, stored, `removed the environment ${name}`, () => {
    const { id } = requireEnvironment(db, stored, name);
    db.update(environments).set({ isRemoved: true }).where(eq(environments.id, id)).run();
    db.update(deployments)
      .set({ status: "cancelled", settledAt: Date.now() })
      .where(and(eq(deployments.environmentId, id), eq(deployments.status, "scheduled")))
      .run();
  });
}
