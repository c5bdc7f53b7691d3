import { ensure } from "@rolegrid/shared/collections";
import type { Db } from "../../platform/db/connection";
import { authorFields, type StateComparison, type StateSnapshot, timeText } from "../activity/state-check";
import { type LoggedEvent, readEntries } from "../activity/store";
import type { StoredMatrix } from "../matrices/store";
import { FIRST_ENVIRONMENTS } from "./first-environments-store";
import { type Deployment, type Environment, listDeployments, listEnvironmentsIncludingRemoved } from "./store";
import { type Schedule, windowOf } from "./window";

type DeploymentState = Pick<
  Deployment,
  "fromVersion" | "toVersion" | "afterMoves" | "status" | "authorId" | "authorName" | "createdAt"
> &
  Partial<Pick<Deployment, "startsAt" | "endsAt" | "tokenId" | "settledAt">> & { isByToken: boolean };

interface EnvironmentState extends Pick<Environment, "name" | "version" | "moves" | "isRemoved"> {
  deployments: DeploymentState[];
}

const OUTCOMES = {
  "deployment.deploy": "done",
  "deployment.rollback": "done",
  "deployment.cancel": "cancelled",
  "deployment.hold": "held",
} as const;

type RequestEvent = LoggedEvent<"deployment.schedule" | "deployment.deploy" | "deployment.rollback">;
type OutcomeEvent = LoggedEvent<keyof typeof OUTCOMES>;

function factsOf(slug: string, { name, version, moves, isRemoved, deployments }: EnvironmentState): StateSnapshot[] {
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

function requestOf({ moves }: EnvironmentState, entry: RequestEvent): DeploymentState {
  const { before, after } = entry.details;
  const scheduled = entry.action === "deployment.schedule" ? entry.details : undefined;
  return {
    fromVersion: before,
    toVersion: after,
    afterMoves: moves,
    status: "scheduled",
    startsAt: scheduled?.startsAt,
    endsAt: scheduled?.endsAt,
    tokenId: scheduled?.tokenId,
    isByToken: entry.via !== null,
    authorId: entry.actorId,
    authorName: entry.actorName,
    createdAt: entry.at,
  };
}

const scheduledIn = ({ deployments }: EnvironmentState): DeploymentState[] =>
  deployments.filter(({ status }) => status === "scheduled");

/** Finds the scheduled deployment that a log entry finished. Release 0.1.0 logged only the version, so the stored rows break a tie. */
function deploymentFinishedBy(
  environment: EnvironmentState,
  { at, details }: OutcomeEvent,
  rows: DeploymentState[],
): DeploymentState | undefined {
  const version = "after" in details ? details.after : details.version;
  const candidates = scheduledIn(environment).filter(({ toVersion }) => toVersion === version);
  const scheduledAt = details.scheduledAt ?? rows.find(({ settledAt }) => settledAt === at)?.createdAt;
  return candidates.find(({ createdAt }) => createdAt === scheduledAt) ?? candidates[0];
}

/** Rebuilds the environments and their deployments from the activity log alone. */
function replay(db: Db, matrix: StoredMatrix, stored: EnvironmentState[]): EnvironmentState[] {
  const all = new Map<string, EnvironmentState>();
  const environmentNamed = (name: string): EnvironmentState =>
    ensure(all, name, () => ({ name, version: null, moves: 0, isRemoved: false, deployments: [] }));
  FIRST_ENVIRONMENTS.forEach(environmentNamed);
  const schedules = new Map<DeploymentState, Schedule>();
  const actions = [
    "settings.environments",
    "deployment.schedule",
    "deployment.deploy",
    "deployment.rollback",
    "deployment.cancel",
    "deployment.hold",
  ] as const;
  const entries = [...readEntries(db, ["settings.restore"]), ...readEntries(db, actions, matrix.id)].sort(
    (a, b) => a.id - b.id,
  );

  function keepOnly(names: string[]): void {
    names.forEach(environmentNamed);
    for (const environment of all.values()) {
      environment.isRemoved = !names.includes(environment.name);
      if (environment.isRemoved) for (const waiting of scheduledIn(environment)) waiting.status = "cancelled";
    }
  }

  function addRequest(entry: RequestEvent): DeploymentState {
    const environment = environmentNamed(entry.details.environment);
    const deployment = requestOf(environment, entry);
    environment.deployments.push(deployment);
    return deployment;
  }

  function applyOutcome(entry: OutcomeEvent): void {
    const environment = environmentNamed(entry.details.environment);
    const rows = stored.find(({ name }) => name === environment.name)?.deployments ?? [];
    const isDone = entry.action === "deployment.deploy" || entry.action === "deployment.rollback";
    const deployment =
      isDone && entry.via !== "schedule" ? addRequest(entry) : deploymentFinishedBy(environment, entry, rows);
    if (!deployment) return;
    Object.assign(deployment, { status: OUTCOMES[entry.action], settledAt: entry.at });
    if (isDone) Object.assign(environment, { version: entry.details.after, moves: environment.moves + 1 });
  }

  for (const entry of entries) {
    if (entry.action === "settings.environments") keepOnly(entry.details.after);
    else if (entry.action === "deployment.schedule") schedules.set(addRequest(entry), entry.details);
    else if (entry.action !== "settings.restore") applyOutcome(entry);
    else for (const waiting of [...all.values()].flatMap(scheduledIn)) waiting.status = "held";
  }
  // Release 0.1.0 logged only the local time. Time zone rules change, so it is converted only for deployments that still wait.
  for (const [deployment, schedule] of schedules)
    if (deployment.status === "scheduled" && deployment.startsAt === undefined)
      Object.assign(deployment, windowOf(schedule, 0));
  return [...all.values()];
}

/** For `rolegrid verify`: the stored environments and deployments, beside what the activity log says they should be. */
export function compareDeployments(db: Db, matrix: StoredMatrix): StateComparison {
  const stored = listEnvironmentsIncludingRemoved(db, matrix.id).map((environment) => ({
    ...environment,
    deployments: listDeployments(db, environment)
      .reverse()
      .map((deployment) => ({ ...deployment, isByToken: deployment.tokenId !== null })),
  }));
  const facts = (all: EnvironmentState[]): StateSnapshot[] =>
    all.flatMap((environment) => factsOf(matrix.slug, environment));
  return { stored: facts(stored), logged: facts(replay(db, matrix, stored)) };
}
