import { ensure } from "@rolegrid/shared/collections";
import { eq } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { environments } from "../../platform/db/schema";
import {
  authorFields,
  type Fact,
  type LoggedEntry,
  loggedEntries,
  type StateComparison,
  timeText,
} from "../activity/state-check";
import { FIRST_ENVIRONMENTS, type StoredMatrix } from "../matrices/matrices";
import { type Deployment, listDeployments } from "./deployments";
import type { Environment } from "./environments";
import { type Schedule, windowOf } from "./window";

type DeploymentState = Pick<
  Deployment,
  "fromVersion" | "toVersion" | "afterMoves" | "status" | "authorId" | "authorName" | "createdAt"
> &
  Partial<Pick<Deployment, "startsAt" | "endsAt" | "tokenId" | "settledAt">> & { isByToken: boolean };

interface EnvironmentState extends Pick<Environment, "name" | "version" | "moves" | "isRemoved"> {
  deployments: DeploymentState[];
}

/** Release 0.1.0 logged none of the optional fields. */
interface Details extends Schedule {
  environment: string;
  before: number | null;
  after: number;
  /** In place of `after`, when a deployment is cancelled or held. */
  version: number;
  /** When the deployment that this entry settles was scheduled. */
  scheduledAt?: number;
  startsAt?: number;
  endsAt?: number;
  tokenId?: number;
}

const OUTCOMES: Record<string, Deployment["status"]> = {
  "deployment.deploy": "done",
  "deployment.rollback": "done",
  "deployment.cancel": "cancelled",
  "deployment.hold": "held",
};

function factsOf(slug: string, { name, version, moves, isRemoved, deployments }: EnvironmentState): Fact[] {
  const optionalTime = (time: number | null | undefined) => (time === undefined ? undefined : timeText(time));
  return [
    {
      label: `The environment ${name} of ${slug}`,
      fields: { version, "the number of moves": moves, status: isRemoved ? "removed" : "in use" },
    },
    ...deployments.map((deployment) => ({
      label: `The deployment to ${name} of ${slug} that was asked for at ${timeText(deployment.createdAt)}`,
      fields: {
        version: deployment.toVersion,
        "the version before": deployment.fromVersion,
        "the number of moves before": deployment.afterMoves,
        status: deployment.status,
        start: optionalTime(deployment.startsAt),
        end: optionalTime(deployment.endsAt),
        "the time of its outcome": optionalTime(deployment.settledAt),
        origin: deployment.isByToken ? "a token" : "a session",
        token: deployment.tokenId,
        ...authorFields(deployment),
      },
    })),
  ];
}

function requestOf({ moves }: EnvironmentState, entry: LoggedEntry<Details>): DeploymentState {
  const { before, after, startsAt, endsAt, tokenId } = entry.details;
  return {
    fromVersion: before,
    toVersion: after,
    afterMoves: moves,
    status: "scheduled",
    startsAt,
    endsAt,
    tokenId,
    isByToken: entry.via !== null,
    authorId: entry.actorId,
    authorName: entry.actorName,
    createdAt: entry.at,
  };
}

const waitingIn = ({ deployments }: EnvironmentState): DeploymentState[] =>
  deployments.filter(({ status }) => status === "scheduled");

/** An entry of release 0.1.0 names only the version. If several wait for that version, the rows say which it was. */
function settledBy(
  environment: EnvironmentState,
  { at, details }: LoggedEntry<Details>,
  rows: DeploymentState[],
): DeploymentState | undefined {
  const candidates = waitingIn(environment).filter(({ toVersion }) => toVersion === (details.after ?? details.version));
  const scheduledAt = details.scheduledAt ?? rows.find(({ settledAt }) => settledAt === at)?.createdAt;
  return candidates.find(({ createdAt }) => createdAt === scheduledAt) ?? candidates[0];
}

function replay(db: Db, matrix: StoredMatrix, stored: EnvironmentState[]): EnvironmentState[] {
  const all = new Map<string, EnvironmentState>();
  const named = (name: string): EnvironmentState =>
    ensure(all, name, () => ({ name, version: null, moves: 0, isRemoved: false, deployments: [] }));
  FIRST_ENVIRONMENTS.forEach(named);
  const schedules = new Map<DeploymentState, Schedule>();
  const entries = [
    ...loggedEntries<unknown>(db, ["settings.restore"]),
    ...loggedEntries<unknown>(
      db,
      ["settings.environments", "deployment.schedule", ...Object.keys(OUTCOMES)],
      matrix.id,
    ),
  ].sort((a, b) => a.id - b.id);

  function keepOnly(names: string[]): void {
    names.forEach(named);
    for (const environment of all.values()) {
      environment.isRemoved = !names.includes(environment.name);
      if (environment.isRemoved) for (const waiting of waitingIn(environment)) waiting.status = "cancelled";
    }
  }

  function applyDeployment(entry: LoggedEntry<Details>): void {
    const environment = named(entry.details.environment);
    const status = OUTCOMES[entry.action];
    const isNew = !status || (status === "done" && entry.via !== "schedule");
    const rows = stored.find(({ name }) => name === environment.name)?.deployments ?? [];
    const deployment = isNew ? requestOf(environment, entry) : settledBy(environment, entry, rows);
    if (!deployment) return;
    if (isNew) environment.deployments.push(deployment);
    if (status) Object.assign(deployment, { status, settledAt: entry.at });
    else schedules.set(deployment, entry.details);
    if (status === "done") Object.assign(environment, { version: entry.details.after, moves: environment.moves + 1 });
  }

  for (const entry of entries) {
    if (entry.action === "settings.environments") keepOnly((entry.details as { after: string[] }).after);
    else if (entry.action !== "settings.restore") applyDeployment(entry as LoggedEntry<Details>);
    else for (const waiting of [...all.values()].flatMap(waitingIn)) waiting.status = "held";
  }
  // Release 0.1.0 logged only the local time. Time zone rules change, so it is converted only where it still matters.
  for (const [deployment, schedule] of schedules)
    if (deployment.status === "scheduled" && deployment.startsAt === undefined)
      Object.assign(deployment, windowOf(schedule, 0));
  return [...all.values()];
}

export function compareDeployments(db: Db, matrix: StoredMatrix): StateComparison {
  const stored = db
    .select()
    .from(environments)
    .where(eq(environments.matrixId, matrix.id))
    .all()
    .map((environment) => ({
      ...environment,
      deployments: listDeployments(db, environment)
        .reverse()
        .map((deployment) => ({ ...deployment, isByToken: deployment.tokenId !== null })),
    }));
  const facts = (all: EnvironmentState[]): Fact[] => all.flatMap((environment) => factsOf(matrix.slug, environment));
  return { stored: facts(stored), logged: facts(replay(db, matrix, stored)) };
}
