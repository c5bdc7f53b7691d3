import { resolverOf } from "@rolegrid/shared/access/resolver";
import { describeAccess } from "@rolegrid/shared/access/sentences";
import { groupBy, sumOf } from "@rolegrid/shared/collections";
import { findByKey, nameOf } from "@rolegrid/shared/matrix/lookup";
import type { Resource } from "@rolegrid/shared/matrix/schema";
import { capitalise, listOf } from "@rolegrid/shared/text/words";
import { useQuery } from "@tanstack/react-query";
import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "react-router";
import { PeopleList } from "~/entities/members/people-list";
import { ReportCard } from "~/entities/reports/change-lines";
import { useWorkspace } from "~/entities/workspace/workspace";
import { formatTime, people } from "~/lib/format";
import { useAction } from "~/lib/use-action";
import { useQueryParams } from "~/lib/use-params";
import { AccessMark } from "~/ui/access-mark";
import { Button, ButtonLink } from "~/ui/button";
import { type Column, DataTable } from "~/ui/data-table";
import { ItemSelect } from "~/ui/item-select";
import { Page, Section } from "~/ui/page";
import { Empty, Notice, Pending } from "~/ui/states";
import { describeApproval } from "./describe-approval";
import { downloadEvidence, downloadPeople } from "./evidence";
import { type Grant, grantsQuery, type PointInTime } from "./queries";
import { describePointInTime, usePointInTime } from "./use-point-in-time";

interface Props {
  pointInTime: PointInTime;
  resource: Resource;
}

function Downloads({ pointInTime, resource }: Props): ReactNode {
  const { slug, overview } = useWorkspace();
  const action = useAction();
  const downloadButton = (label: string, save: () => Promise<void>): ReactNode => (
    <Button icon={Download} disabled={action.isPending} onClick={() => action.mutate(save)}>
      {label}
    </Button>
  );
  return (
    <div className="flex flex-wrap gap-2">
      {pointInTime.version !== undefined &&
        downloadButton("Evidence report (Markdown)", () => downloadEvidence(overview, pointInTime, resource))}
      {pointInTime.memberSnapshot.at !== null &&
        downloadButton("People (CSV)", () => downloadPeople(slug, pointInTime, resource))}
    </div>
  );
}

function Holders({ pointInTime, resource }: Props): ReactNode {
  const { matrix, memberSnapshot } = pointInTime;
  const describeRoles = (roles: readonly string[]): string =>
    describeAccess(matrix, resolverOf(matrix).accessOf(roles, resource));
  const sets = groupBy(memberSnapshot.roleSets, ({ roles }) => describeRoles(roles));
  const roles = groupBy(matrix.roles, ({ key }) => describeRoles([key]));
  const accesses = [...new Set([...roles.keys(), ...sets.keys()])].filter((access) => access !== "denied").sort();
  const sizeOf = (access: string): number => sumOf(sets.get(access) ?? [], ({ size }) => size);
  const hasMembers = memberSnapshot.at !== null;
  const who = hasMembers ? people(sumOf(accesses, sizeOf)) : accesses.length > 0 ? "These roles" : "No role";
  return (
    <Section
      title={`${who} ${pointInTime.at === undefined ? "can" : "could"} use ${nameOf(resource)}`}
      aside={<Downloads pointInTime={pointInTime} resource={resource} />}
    >
      <p className="text-muted md:-mt-2">{describePointInTime(pointInTime)}</p>
      {accesses.map((access) => (
        <ReportCard key={access} title={`${capitalise(access)}${hasMembers ? `: ${people(sizeOf(access))}` : ""}`}>
          <p className="text-muted">
            Through {listOf((roles.get(access) ?? []).map(nameOf), "or", 15) || "several roles together"}
          </p>
          {sizeOf(access) > 0 && (
            <PeopleList roleSets={(sets.get(access) ?? []).map(({ id }) => id)} at={memberSnapshot.at} />
          )}
        </ReportCard>
      ))}
    </Section>
  );
}

function Approvals({ pointInTime, resource }: Props): ReactNode {
  const { slug, overview, href } = useWorkspace();
  const query = useQuery(grantsQuery(slug, pointInTime, resource.key));
  if (!query.data) return <Pending query={query} />;
  if (query.data.length === 0) return null;
  const columns: Column<Grant>[] = [
    {
      header: "Role",
      isRowHeader: true,
      className: "font-normal",
      sortBy: ({ role }) => nameOf(role),
      cell: ({ role }) => nameOf(role),
    },
    { header: "Access", cell: ({ access }) => <AccessMark matrix={pointInTime.matrix} access={access} /> },
    {
      header: "Since",
      sortBy: ({ since }) => since.number,
      cell: ({ since: { number, reason, authorName, createdAt } }) => (
        <>
          <Link className="link" to={number > 1 ? href("compare", { from: number - 1, to: number }) : href("history")}>
            v{number}
          </Link>{" "}
          {reason}
          <p className="text-muted text-sm">
            {authorName} · {formatTime(createdAt)}
          </p>
        </>
      ),
    },
    { header: "Approval", cell: ({ since }) => describeApproval(since, overview, formatTime) },
  ];
  return (
    <Section title="Who approved that">
      <DataTable
        label="Approvals"
        columns={columns}
        rows={query.data}
        rowClassName={() => "align-top *:max-w-80"}
        pageSize={20}
      />
    </Section>
  );
}

function ResourceAccess({ pointInTime, resourceKey }: { pointInTime: PointInTime; resourceKey: string }): ReactNode {
  const { overview, href } = useWorkspace();
  const resource = findByKey(pointInTime.matrix.resources, resourceKey);
  if (!resourceKey) return <Empty title="Choose a resource">Add a date to ask about the past.</Empty>;
  if (!resource)
    return (
      <Empty title="No such resource">
        {pointInTime.version ? `v${pointInTime.version}` : "This draft"} has none with the key{" "}
        <code>{resourceKey}</code>.
      </Empty>
    );
  const newest = overview.newest.number;
  return (
    <>
      <Holders pointInTime={pointInTime} resource={resource} />
      {pointInTime.version === undefined ? (
        <Notice
          action={
            <ButtonLink to={href("who-can", { resource: resourceKey, version: newest })}>
              Ask about v{newest}
            </ButtonLink>
          }
        >
          Approvals and evidence exist only for published versions.
        </Notice>
      ) : (
        <Approvals pointInTime={pointInTime} resource={resource} />
      )}
    </>
  );
}

export function WhoCanScreen(): ReactNode {
  const { matrix } = useWorkspace();
  const [params, changeParams] = useQueryParams();
  const { pointInTime, fields, fallback } = usePointInTime();
  const key = params.get("resource") ?? "";
  return (
    <Page title="Who can" lead="Who has access to a resource, today or on a past date, and who approved that.">
      <div className="flex flex-wrap items-end gap-3">
        <ItemSelect
          label="Resource"
          none="Choose…"
          items={(pointInTime?.matrix ?? matrix).resources}
          value={key}
          onChange={(resource) => changeParams({ resource })}
        />
        {fields}
      </div>
      {pointInTime ? <ResourceAccess pointInTime={pointInTime} resourceKey={key} /> : fallback}
    </Page>
  );
}
