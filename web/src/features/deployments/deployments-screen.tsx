import { useQuery } from "@tanstack/react-query";
import { Rocket, Undo2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Link } from "react-router";
import { cancelDeployment, type Environment, environmentsQuery } from "~/entities/deployments/queries";
import { PipelineCommands } from "~/entities/downloads/pipeline-commands";
import { useWorkspace } from "~/entities/workspace/workspace";
import { formatTime, formatZonedTime } from "~/lib/format";
import { useAction } from "~/lib/use-action";
import { Badge } from "~/ui/badge";
import { Button, ButtonLink } from "~/ui/button";
import { Page, Section } from "~/ui/page";
import { ShowMore } from "~/ui/show-more";
import { Pending } from "~/ui/states";
import { Denials } from "./denials";
import { RollbackDialog } from "./rollback-dialog";

function DeploymentLine({
  name,
  deployment,
}: {
  name: string;
  deployment: Environment["deployments"][number];
}): ReactNode {
  const { slug, href, may } = useWorkspace();
  const action = useAction();
  const {
    id,
    fromVersion: from,
    toVersion: to,
    status,
    startsAt,
    timeZone,
    reason,
    heldBecause,
    authorName,
  } = deployment;
  const when = startsAt && timeZone ? formatZonedTime(startsAt, timeZone) : formatTime(deployment.createdAt);
  const isScheduled = status === "scheduled";
  return (
    <li className="flex flex-wrap items-center gap-x-3 gap-y-1 px-4 py-2.5">
      <div className="min-w-0 flex-1 basis-60">
        <span className="font-medium">{from === null ? `v${to}, the first` : `v${from} → v${to}`}</span>{" "}
        {to < (from ?? 0) && <Badge tone="maybe">rollback</Badge>}{" "}
        {status !== "done" && <Badge tone={status === "cancelled" ? "plain" : "accent"}>{status}</Badge>}{" "}
        <p className="whitespace-pre-line">{heldBecause ?? reason}</p>
        <p className="text-muted text-sm">
          {authorName} · {when}
        </p>
      </div>
      {from !== null && (isScheduled || status === "done") && (
        <>
          <Link className="link text-sm" to={href("compare", { from, to, members: "now" })}>
            Impact
          </Link>
          <Link className="link text-sm" to={href("notices", { from, to, when })}>
            Tell the people affected
          </Link>
        </>
      )}
      {isScheduled && may("deployment:deploy") && (
        <Button onClick={() => action.mutate(() => cancelDeployment(slug, name, id))}>Cancel</Button>
      )}
    </li>
  );
}

function EnvironmentCard({
  environment: { name, version, rollbackTo, deployments },
}: {
  environment: Environment;
}): ReactNode {
  const { overview, href, may } = useWorkspace();
  const [isRollingBack, setRollingBack] = useState(false);
  const newest = overview.newest.number;
  return (
    <section aria-label={name} className="card overflow-hidden">
      <div className="flex flex-wrap items-center gap-2 bg-sunken px-4 py-3">
        <h2 className="heading">{name}</h2>
        {version !== null && <Badge tone="accent">v{version}</Badge>}
        <span className="flex-1 text-muted text-sm">
          {version === null ? "Nothing is deployed yet" : version < newest && `behind v${newest}`}
        </span>
        {may("deployment:deploy") && (
          <>
            {rollbackTo !== null && (
              <Button icon={Undo2} onClick={() => setRollingBack(true)}>
                Roll back to v{rollbackTo}
              </Button>
            )}
            {version !== newest && (
              <ButtonLink icon={Rocket} to={href("deploy", { environment: name })}>
                Deploy…
              </ButtonLink>
            )}
          </>
        )}
      </div>
      <Denials name={name} version={version} />
      <ShowMore items={deployments} step={5}>
        {(shown) => (
          <ul className="divide-y border-t">
            {shown.map((deployment) => (
              <DeploymentLine key={deployment.id} name={name} deployment={deployment} />
            ))}
          </ul>
        )}
      </ShowMore>
      {isRollingBack && version && rollbackTo && (
        <RollbackDialog name={name} from={version} to={rollbackTo} onClose={() => setRollingBack(false)} />
      )}
    </section>
  );
}

export function DeploymentsScreen(): ReactNode {
  const { slug, href, may } = useWorkspace();
  const query = useQuery(environmentsQuery(slug));
  const name = query.data?.environments.at(-1)?.name;
  const lead = `Each environment points at a published version.${may("deployment:deploy") ? "" : " Approvers and admins deploy."}`;
  return (
    <Page
      title="Deployments"
      lead={lead}
      actions={may("matrix:configure") && <ButtonLink to={href("settings")}>Edit environments</ButtonLink>}
    >
      {query.data?.environments.map((environment) => (
        <EnvironmentCard key={environment.name} environment={environment} />
      )) ?? <Pending query={query} />}
      {name && (
        <Section title="In your pipeline">
          <PipelineCommands commands={[["export", `${slug}@${name}`, "--format", "typescript"]]}>
            This fetches whichever version is deployed to {name}.
          </PipelineCommands>
        </Section>
      )}
    </Page>
  );
}
