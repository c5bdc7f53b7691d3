import { resolverOf } from "@rolegrid/shared/access/resolver";
import { SEVERITIES } from "@rolegrid/shared/findings/finding";
import { criticalResources, holdersOfAll } from "@rolegrid/shared/findings/members";
import { nameOf } from "@rolegrid/shared/matrix/lookup";
import type { Resource } from "@rolegrid/shared/matrix/schema";
import { count, formatNumber, listOf } from "@rolegrid/shared/text/words";
import { useQuery } from "@tanstack/react-query";
import clsx from "clsx";
import type { ReactNode } from "react";
import { Link } from "react-router";
import { accessReviewsQuery } from "~/entities/access-reviews/queries";
import { ReviewProgress } from "~/entities/access-reviews/review-progress";
import { roleSetIds } from "~/entities/analysis/change-report";
import type { MatrixChange } from "~/entities/analysis/matrix-change";
import { StateBadge } from "~/entities/change-requests/state-badge";
import { useFindings } from "~/entities/findings/use-findings";
import { accessLocator } from "~/entities/members/locators";
import { PeopleList } from "~/entities/members/people-list";
import { versionQuery } from "~/entities/versions/queries";
import { useWorkspace } from "~/entities/workspace/workspace";
import { formatDay, formatTime } from "~/lib/format";
import { Badge } from "~/ui/badge";
import { Page } from "~/ui/page";
import { ShowMore } from "~/ui/show-more";
import { Pending } from "~/ui/states";

function Card({
  title,
  to,
  className,
  children,
}: {
  title: string;
  to?: string;
  className?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <section aria-label={title} className={clsx("card flex min-w-0 flex-col gap-2 px-4 py-3", className)}>
      <h2 className="heading">
        {to ? (
          <Link to={to} className="hover:underline">
            {title} →
          </Link>
        ) : (
          title
        )}
      </h2>
      {children}
    </section>
  );
}

function WaitingChanges(): ReactNode {
  const { overview, href } = useWorkspace();
  const requested = overview.drafts.filter(({ state }) => state !== "draft");
  const unreviewed = overview.followUps.filter(({ review }) => review === null).length;
  const drafts = overview.drafts.length - requested.length;
  return (
    <Card title="Changes waiting" to={href("changes")}>
      {requested.map(({ id, title, state, waitingForMe }) => (
        <p key={id}>
          <Link className="link" to={href("review", { draft: id })}>
            {title}
          </Link>{" "}
          {waitingForMe ? <Badge tone="urgent">waiting for you</Badge> : <StateBadge state={state} />}
        </p>
      ))}
      {unreviewed > 0 && (
        <p className="font-medium">
          {count(unreviewed, "emergency publish or rollback is", "emergency publishes or rollbacks are")} not reviewed
          yet.
        </p>
      )}
      <p className="text-muted">
        {requested.length + unreviewed === 0 && "Nothing waits for a review. "}
        {drafts > 0 && `${count(drafts, "draft is", "drafts are")} being edited.`}
      </p>
    </Card>
  );
}

const SEVERITY_STYLES = {
  error: { noun: "error", colour: "text-deny" },
  warning: { noun: "warning", colour: "text-maybe" },
  info: { noun: "note", colour: "" },
};

function Findings({ matrixChange }: { matrixChange: MatrixChange }): ReactNode {
  const { overview, href } = useWorkspace();
  const { found, query } = useFindings(matrixChange);
  const severities = found && [
    ...found.violations.map(({ rule }) => rule.severity ?? "error"),
    ...found.open.map(({ check }) => check.severity),
  ];
  return (
    <Card title="Findings" to={href("findings", { version: overview.newest.number })}>
      {!found && <Pending query={query} />}
      <ul className="flex gap-6">
        {severities &&
          SEVERITIES.map((severity) => {
            const amount = severities.filter((one) => one === severity).length;
            const { noun, colour } = SEVERITY_STYLES[severity];
            return (
              <li key={severity}>
                <span className={clsx("font-bold text-2xl", amount > 0 && colour)}>{formatNumber(amount)}</span> {noun}
                {amount !== 1 && "s"}
              </li>
            );
          })}
      </ul>
    </Card>
  );
}

function NextReview(): ReactNode {
  const { slug, href } = useWorkspace();
  const reviews = useQuery(accessReviewsQuery(slug)).data?.reviews;
  const [open] = (reviews ?? []).filter(({ closedAt }) => closedAt === null).sort((a, b) => a.due.localeCompare(b.due));
  const [upcoming] = (reviews ?? [])
    .flatMap(({ title, repeatsAt }) => (repeatsAt ? { title, repeatsAt } : []))
    .sort((a, b) => a.repeatsAt - b.repeatsAt);
  return (
    <Card title="Next access review" to={href("access-reviews")}>
      {open && (
        <Link className="link self-start" to={href("access-review", { id: open.id })}>
          {open.title}
        </Link>
      )}
      {open && <ReviewProgress review={open} />}
      {reviews && !open && (
        <p className="text-muted">
          {upcoming ? `${upcoming.title} starts ${formatDay(upcoming.repeatsAt)}.` : "None is open or planned."}
        </p>
      )}
    </Card>
  );
}

function CriticalLine({
  matrixChange: { after: matrix, memberSnapshot },
  resource,
}: {
  matrixChange: MatrixChange;
  resource: Resource;
}): ReactNode {
  const { overview, href } = useWorkspace();
  const roles = matrix.roles.filter(({ key }) => resolverOf(matrix).accessOf([key], resource) !== "deny");
  const holders = holdersOfAll(matrix, memberSnapshot.roleSets, [resource]);
  return (
    <div className="flex flex-col gap-1 border-t pt-2">
      <p>
        <Link className="link" to={href("who-can", { resource: resource.key, version: overview.newest.number })}>
          {nameOf(resource)}
        </Link>{" "}
        <span className="text-muted">
          · {listOf(roles.map(nameOf), "and", 5) || "no role"}
          {memberSnapshot.at !== null && ` · ${count(holders.size, "member")}`}
        </span>
      </p>
      {holders.size > 0 && (
        <PeopleList
          roleSets={roleSetIds(memberSnapshot, holders)}
          at={memberSnapshot.at}
          locator={accessLocator(matrix, resource)}
        />
      )}
    </div>
  );
}

export function OverviewScreen(): ReactNode {
  const { slug, overview, memberSnapshot, href } = useWorkspace();
  const { newest, environments } = overview;
  const query = useQuery(versionQuery(slug, newest.number));
  if (!query.data) return <Pending query={query} />;
  const { matrix } = query.data;
  const matrixChange = { before: matrix, after: matrix, memberSnapshot };
  const critical = criticalResources(matrix);
  return (
    <Page
      title="Overview"
      lead={`v${newest.number}, published by ${newest.authorName} on ${formatTime(newest.createdAt)}`}
    >
      <div className="grid gap-3 md:grid-cols-2">
        <WaitingChanges />
        <Card title="Deployed" to={href("deployments")}>
          {environments.map(({ name, version }) => (
            <p key={name}>
              {name} {version !== null && <Badge tone="accent">v{version}</Badge>}{" "}
              <span className="text-muted">
                {version === null
                  ? "has nothing yet"
                  : version < newest.number && `${count(newest.number - version, "version")} behind`}
              </span>
            </p>
          ))}
        </Card>
        <Findings matrixChange={matrixChange} />
        <NextReview />
        <Card title="Who holds critical access" className="md:col-span-2">
          {critical.length === 0 && (
            <p className="text-muted">No resource is marked critical. Select one in the matrix to set its risk.</p>
          )}
          <ShowMore items={critical} step={6}>
            {(shown) =>
              shown.map((resource) => (
                <CriticalLine key={resource.key} matrixChange={matrixChange} resource={resource} />
              ))
            }
          </ShowMore>
        </Card>
      </div>
    </Page>
  );
}
