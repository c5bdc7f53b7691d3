import { type Location, locationKey } from "@rolegrid/shared/access/locations";
import { formatNumber } from "@rolegrid/shared/text/words";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { LocationLabel } from "~/entities/scopes/location-label";
import { useWorkspace } from "~/entities/workspace/workspace";
import { people } from "~/lib/format";
import { ShowMoreButton } from "~/ui/show-more";
import { Pending } from "~/ui/states";
import { PersonChip } from "./person-chip";
import { type LocatedPeople, type LocationGroup, locationGroupsQuery } from "./queries";

const FIRST_GROUPS = 5;
const MORE_GROUPS = 50;
const FIRST_NAMES = 3;
const MORE_NAMES = 100;

/** A chip repeats no more than the group's own label says. */
const innerOnly = (locations: Location[]): Location[] =>
  locations.some((location) => Object.keys(location).length > 1) ? locations : [];

function Group({ selection, group }: { selection: LocatedPeople; group: LocationGroup }): ReactNode {
  const { slug } = useWorkspace();
  const [names, setNames] = useState(FIRST_NAMES);
  const more = useQuery({
    ...locationGroupsQuery(slug, selection, { only: group.scope, limit: 1, names }),
    enabled: names > FIRST_NAMES,
  });
  const { members } = more.data?.groups[0] ?? group;
  return (
    <li className="flex flex-wrap items-center gap-x-2 gap-y-1">
      <LocationLabel location={group.scope} />
      <span className="text-muted">{people(group.size)}</span>
      <ul className="flex min-w-0 flex-wrap items-center gap-1.5">
        {members.map((member) => (
          <PersonChip key={member.id} member={member} locations={innerOnly(member.locations)} />
        ))}
        {group.size > members.length && (
          <li>
            <button type="button" className="link px-1 py-0.5" onClick={() => setNames(members.length + MORE_NAMES)}>
              Show {formatNumber(Math.min(MORE_NAMES, group.size - members.length))} more
            </button>
          </li>
        )}
      </ul>
      {more.error && <Pending query={more} />}
    </li>
  );
}

/** People grouped by the outermost scope, such as the organisation. The largest group comes first. */
export function LocationGroups({ label, selection }: { label: string; selection: LocatedPeople }): ReactNode {
  const { slug } = useWorkspace();
  const [limit, setLimit] = useState(FIRST_GROUPS);
  const query = useQuery(locationGroupsQuery(slug, selection, { limit, names: FIRST_NAMES }));
  if (!query.data) return <Pending query={query} />;
  const { groups, total } = query.data;
  return (
    <>
      <ul aria-label={label} className="flex flex-col gap-1.5 text-sm">
        {groups.map((group) => (
          <Group key={locationKey(group.scope)} selection={selection} group={group} />
        ))}
      </ul>
      <ShowMoreButton left={total - groups.length} onClick={() => setLimit(limit + MORE_GROUPS)} />
    </>
  );
}
