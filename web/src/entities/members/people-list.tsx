import { nameOf } from "@rolegrid/shared/matrix/lookup";
import { isGlobal } from "@rolegrid/shared/members/member-locations";
import { formatNumber, listOf } from "@rolegrid/shared/text/words";
import { useInfiniteQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { useWorkspace } from "~/entities/workspace/workspace";
import { ErrorNotice } from "~/ui/states";
import { LocationGroups } from "./location-groups";
import { describeLocations } from "./location-words";
import { distinctLocations, type Locator } from "./locators";
import { PersonChip } from "./person-chip";
import { MEMBERS_PAGE_SIZE, roleSetMembersQuery } from "./queries";

const FIRST_SHOWN = 5;
const MIN_GROUPED = 11;
/** Grouping reads every listed member on the server, so a longer list is grouped only on request. */
const MAX_GROUPED_UNASKED = 5000;
const MAX_LOCATIONS_IN_TITLE = 3;

interface Props {
  roleSets: number[];
  /** The time of the member snapshot that the role set ids come from. */
  at: number | null;
  /** Ids to leave out. */
  without?: string[];
  /** With this, each person has their locations, and a long list is grouped by organisation. */
  locator?: Locator;
}

/** Names the members who hold any of the role sets. It shows the first few, and more on request. */
export function PeopleList({ roleSets, at, without, locator }: Props): ReactNode {
  const { slug, matrix } = useWorkspace();
  const [isOpen, setOpen] = useState(false);
  const [wantsGroups, setWantsGroups] = useState<boolean>();
  const query = useInfiniteQuery(roleSetMembersQuery(slug, at, roleSets));
  if (!query.data)
    return query.error ? (
      <ErrorNotice error={query.error} onRetry={query.refetch} />
    ) : (
      <p className="h-6 text-muted text-sm">Loading names…</p>
    );

  const total = query.data.pages[0]?.total ?? 0;
  const outermost = (matrix.scopes ?? []).filter(({ within }) => within === undefined);
  const byScope = `by ${listOf(outermost.map(nameOf), "or").toLowerCase() || "location"}`;
  const isAnyScoped = query.data.pages[0]?.members.some(({ scopedRoles }) => scopedRoles);
  const canGroup = locator !== undefined && total >= MIN_GROUPED;
  if (canGroup && (wantsGroups ?? (isAnyScoped && total <= MAX_GROUPED_UNASKED)))
    return (
      <div className="flex flex-col gap-1.5">
        <LocationGroups
          key={JSON.stringify(locator.key)}
          label={`People ${byScope}`}
          selection={{ roleSets, at, without, locator }}
        />
        <button type="button" className="link self-start text-sm" onClick={() => setWantsGroups(false)}>
          List by name
        </button>
      </div>
    );

  const all = query.data.pages.flatMap((page) => page.members);
  const loaded = all.filter(({ id }) => !without?.includes(id));
  const shown = isOpen ? loaded : loaded.slice(0, FIRST_SHOWN);
  const remaining = total - shown.length - (all.length - loaded.length);
  return (
    <ul aria-label="People" className="flex flex-wrap items-center gap-1.5 text-sm">
      {shown.map((member) => (
        <PersonChip key={member.id} member={member} locations={locator?.locate(member)} />
      ))}
      {remaining > 0 && (
        <li>
          <button
            type="button"
            className="link px-1 py-0.5"
            onClick={() => (isOpen ? query.fetchNextPage() : setOpen(true))}
          >
            Show {formatNumber(Math.min(remaining, isOpen ? MEMBERS_PAGE_SIZE : MEMBERS_PAGE_SIZE - FIRST_SHOWN))} more
            {remaining > MEMBERS_PAGE_SIZE && ` of ${formatNumber(remaining)}`}
          </button>
        </li>
      )}
      {canGroup && (
        <li>
          <button type="button" className="link px-1 py-0.5" onClick={() => setWantsGroups(true)}>
            Group {byScope}
          </button>
        </li>
      )}
    </ul>
  );
}

/** Ends a title with " in globex". It is left out unless the first page holds everybody, in only a few locations. */
export function InLocations({ roleSets, at, locator }: Omit<Props, "without">): ReactNode {
  const { slug } = useWorkspace();
  const isWanted = locator !== undefined && roleSets.length > 0;
  const page = useInfiniteQuery({ ...roleSetMembersQuery(slug, at, roleSets), enabled: isWanted }).data?.pages[0];
  if (!isWanted || !page || page.total > page.members.length) return null;
  const locations = distinctLocations(page.members.flatMap(locator.locate));
  return locations.length <= MAX_LOCATIONS_IN_TITLE && !locations.every(isGlobal) && ` ${describeLocations(locations)}`;
}
