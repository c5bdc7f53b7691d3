import { didYouMean } from "@rolegrid/shared/text/did-you-mean";
import { listOf, quote } from "@rolegrid/shared/text/words";
import type { Db } from "../../platform/db/connection";
import { Refusal } from "../../platform/refusal";
import type { Actor } from "../activity/actor";
import { write } from "../activity/write";
import type { StoredMatrix } from "../matrices/store";
import { announce } from "../notifications/announce";
import {
  cancelScheduledDeployments,
  type Environment,
  insertEnvironment,
  listEnvironmentsIncludingRemoved,
  updateEnvironment,
} from "./store";

export function listEnvironments(db: Db, stored: StoredMatrix): Environment[] {
  return listEnvironmentsIncludingRemoved(db, stored.id).filter(({ isRemoved }) => !isRemoved);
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

/** Refuses if nothing is deployed. Falling back to the newest version could hand a pipeline one that was not meant to run. */
export function deployedVersion(db: Db, stored: StoredMatrix, name: string): number {
  const { version } = requireEnvironment(db, stored, name);
  if (version !== null) return version;
  throw new Refusal("not-found", {
    message: `No version of ${stored.slug} has been deployed to ${name}.`,
    remedy: "Deploy one under Deployments.",
  });
}

function changeEnvironments(db: Db, actor: Actor, stored: StoredMatrix, description: string, change: () => void): void {
  write(db, actor, (transaction) => {
    const names = (): string[] => listEnvironments(db, stored).map(({ name }) => name);
    const before = names();
    change();
    const after = names();
    transaction.record("settings.environments", stored.id, { before, after });
    announce(db, transaction, stored, {
      type: "settings.changed",
      headline: `${actor.name} ${description}`,
      path: `/m/${stored.slug}/deployments`,
      data: { setting: "environments", before, after },
      mailTo: { approvers: true },
    });
  });
}

export function addEnvironment(db: Db, actor: Actor, stored: StoredMatrix, name: string): void {
  changeEnvironments(db, actor, stored, `added the environment ${name}`, () => {
    if (!insertEnvironment(db, stored.id, name))
      throw new Refusal("conflict", {
        message: `There is already an environment ${quote(name)}.`,
        remedy: "Choose another name.",
      });
  });
}

/** Cancels its scheduled deployments. If the environment is added again, it keeps its version and history. */
export function removeEnvironment(db: Db, actor: Actor, stored: StoredMatrix, name: string): void {
  changeEnvironments(db, actor, stored, `removed the environment ${name}`, () => {
    const { id } = requireEnvironment(db, stored, name);
    updateEnvironment(db, id, { isRemoved: true });
    cancelScheduledDeployments(db, id, Date.now());
  });
}
