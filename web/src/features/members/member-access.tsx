import { type Location, locationKey, locationName, locationsOf } from "@rolegrid/shared/access/locations";
import { describeAccess, rolesGiving } from "@rolegrid/shared/access/sentences";
import { compareAssignments } from "@rolegrid/shared/compare/assignment-changes";
import { nameOf } from "@rolegrid/shared/matrix/lookup";
import { hasScopes } from "@rolegrid/shared/matrix/scopes";
import type { Member } from "@rolegrid/shared/members/member";
import { isGlobal } from "@rolegrid/shared/members/member-locations";
import { count } from "@rolegrid/shared/text/words";
import { useQuery } from "@tanstack/react-query";
import { Download } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { Link } from "react-router";
import { downloadCsv } from "~/entities/downloads/download";
import { inLocation } from "~/entities/members/location-words";
import { memberQuery } from "~/entities/members/queries";
import { ChangeLines } from "~/entities/reports/change-lines";
import { LocationPicker } from "~/entities/scopes/location-picker";
import { locationParams } from "~/entities/scopes/use-location-params";
import { useWorkspace } from "~/entities/workspace/workspace";
import { toastError } from "~/lib/toasts";
import { AccessMark } from "~/ui/access-mark";
import { Button } from "~/ui/button";
import { DataTable } from "~/ui/data-table";
import { ItemSelect } from "~/ui/item-select";
import { Section } from "~/ui/page";
import { ShowMore } from "~/ui/show-more";
import { Empty, Pending } from "~/ui/states";
import { abilitiesAt } from "./access-at-location";
import type { PointInTime } from "./queries";
import { describePointInTime } from "./use-point-in-time";

interface Props {
  pointInTime: PointInTime;
  member: Member;
}

function WhatIf({ pointInTime: { matrix, at }, member }: Props): ReactNode {
  const [role, setRole] = useState("");
  const [scope, setScope] = useState<Location>({});
  const changes = useMemo(() => {
    const assigned = { ...member, scopedRoles: [...(member.scopedRoles ?? []), { role, scope }] };
    const located = role ? compareAssignments(matrix, member, assigned, at) : [];
    return located.find((one) => locationKey(one.scope) === locationKey(scope))?.changes ?? [];
  }, [matrix, member, role, scope, at]);
  return (
    <Section title="What if they had this role?">
      <div className="flex flex-wrap items-end gap-3">
        <ItemSelect label="Another role" none="Choose…" items={matrix.roles} value={role} onChange={setRole} />
        {hasScopes(matrix) && <LocationPicker placeholder="All" className="w-40" value={scope} onChange={setScope} />}
      </div>
      {role && changes.length === 0 && <p>They would gain nothing.</p>}
      <ChangeLines report={{ before: matrix, after: matrix }} changes={changes} />
    </Section>
  );
}

function DownloadButton({ pointInTime: { matrix, at }, member }: Props): ReactNode {
  const { slug } = useWorkspace();
  function download(): Promise<void> {
    const now = at ?? Date.now();
    const ifScoped = (text: string): string[] => (hasScopes(matrix) ? [text] : []);
    const lines = locationsOf(member, now).flatMap((location) =>
      abilitiesAt(matrix, member, location, now).map(({ resource, access, roles }) => [
        nameOf(resource),
        resource.key,
        describeAccess(matrix, access),
        rolesGiving(matrix, roles, resource),
        ...ifScoped(locationName(location) || "Everywhere"),
      ]),
    );
    const header = ["Resource", "Key", "Access", "Through", ...ifScoped("Location")];
    return downloadCsv(slug, { name: "member", source: member.id }, [header, ...lines]);
  }
  return (
    <Button icon={Download} onClick={() => download().catch(toastError)}>
      Download CSV
    </Button>
  );
}

/** The global location comes first, so its section also has what concerns the whole page. */
function LocationAccess({ pointInTime, member, location }: Props & { location: Location }): ReactNode {
  const { matrix, at } = pointInTime;
  const { href } = useWorkspace();
  const held = useMemo(() => abilitiesAt(matrix, member, location, at ?? Date.now()), [matrix, member, location, at]);
  const isFirst = isGlobal(location);
  const kind = isFirst && hasScopes(matrix) ? "Global access" : "Access";
  return (
    <Section
      title={`${kind} to ${count(held.length, "resource")}${inLocation(location)}`}
      aside={isFirst && <DownloadButton pointInTime={pointInTime} member={member} />}
    >
      {isFirst && <p className="-mt-2 text-muted">{describePointInTime(pointInTime)}</p>}
      <DataTable
        label={`Access${inLocation(location)}`}
        rows={held}
        rowClassName={() => "*:max-w-80"}
        pageSize={isFirst ? 50 : 10}
        columns={[
          {
            header: "Resource",
            sortBy: ({ resource }) => nameOf(resource),
            cell: ({ resource }) => (
              <Link className="link" to={href("who-can", { resource: resource.key, ...locationParams(location) })}>
                {nameOf(resource)}
              </Link>
            ),
          },
          { header: "Access", cell: ({ access }) => <AccessMark matrix={matrix} access={access} /> },
          { header: "Through", cell: ({ resource, roles }) => rolesGiving(matrix, roles, resource) },
        ]}
      />
    </Section>
  );
}

export function MemberAccess({ id, pointInTime }: { id: string; pointInTime: PointInTime }): ReactNode {
  const { memberSnapshot, at } = pointInTime;
  const { slug } = useWorkspace();
  const query = useQuery(memberQuery(slug, id, memberSnapshot.at));
  const member = query.data;
  const locations = useMemo(() => locationsOf(member ?? {}, at ?? Date.now()), [member, at]);
  if (memberSnapshot.at === null) return <Empty title="Unknown">No members had been loaded by then.</Empty>;
  if (member === undefined) return <Pending query={query} />;
  if (!member) return <Empty title={at === undefined ? "Not a member" : "Not a member at that time"} />;
  return (
    <>
      <ShowMore items={locations} step={10}>
        {(shown) =>
          shown.map((location) => (
            <LocationAccess key={locationKey(location)} pointInTime={pointInTime} member={member} location={location} />
          ))
        }
      </ShowMore>
      <WhatIf pointInTime={pointInTime} member={member} />
    </>
  );
}
