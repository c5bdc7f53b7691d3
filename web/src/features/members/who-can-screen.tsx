import type { Location } from "@rolegrid/shared/access/locations";
import { findByKey, nameOf } from "@rolegrid/shared/matrix/lookup";
import type { Resource } from "@rolegrid/shared/matrix/schema";
import { scopeChain } from "@rolegrid/shared/matrix/scopes";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Link } from "react-router";
import { idIn, leadingPart } from "~/entities/scopes/location-ids";
import { LocationPicker } from "~/entities/scopes/location-picker";
import { locationParams, useLocationParams } from "~/entities/scopes/use-location-params";
import { useWorkspace } from "~/entities/workspace/workspace";
import { formatTime } from "~/lib/format";
import { useQueryParams } from "~/lib/use-params";
import { AccessMark } from "~/ui/access-mark";
import { ButtonLink } from "~/ui/button";
import { type Column, DataTable } from "~/ui/data-table";
import { ItemSelect } from "~/ui/item-select";
import { Page, Section } from "~/ui/page";
import { Empty, Notice, Pending } from "~/ui/states";
import { describeApproval } from "./describe-approval";
import { Holders } from "./holders";
import { type Grant, grantsQuery, type PointInTime } from "./queries";
import { usePointInTime } from "./use-point-in-time";
import { useSettledLocation } from "./use-settled-location";

interface Props {
  pointInTime: PointInTime;
  resource: Resource;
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

function ResourceAccess({
  pointInTime,
  resourceKey,
  location,
}: {
  pointInTime: PointInTime;
  resourceKey: string;
  location: Location;
}): ReactNode {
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
      <Holders pointInTime={pointInTime} resource={resource} location={location} />
      {pointInTime.version === undefined ? (
        <Notice
          action={
            <ButtonLink to={href("who-can", { resource: resourceKey, version: newest, ...locationParams(location) })}>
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
  const asked = pointInTime?.matrix ?? matrix;
  const chain = scopeChain(asked, findByKey(asked.resources, key)?.scope);
  const [location, setLocation] = useLocationParams(chain);
  const settled = useSettledLocation(location);
  return (
    <Page title="Who can" lead="Who has access to a resource, today or on a past date, and who approved that.">
      <div className="flex flex-wrap items-end gap-3">
        <ItemSelect
          label="Resource"
          none="Choose…"
          items={asked.resources}
          value={key}
          onChange={(resource) => changeParams({ resource })}
        />
        <LocationPicker scopes={chain} value={location} onChange={setLocation} className="w-40" />
        {fields}
      </div>
      {pointInTime ? (
        <ResourceAccess
          pointInTime={pointInTime}
          resourceKey={key}
          location={leadingPart(chain, (scope) => idIn(settled, scope))}
        />
      ) : (
        fallback
      )}
    </Page>
  );
}
