// (Member, location) pairs, which reports name and group.
import { type Location, locationKey, locationName } from "../access/locations";
import { ensure, unique } from "../collections";
import { memoize } from "../memoize";
import { listOf } from "../text/words";
import { inRoleSetOrder, type Member, type MemberGroup } from "./member";

export interface MemberLocation<Who = Member> {
  member: Who;
  scope: Location;
}

export interface OutermostGroup<Pair extends MemberLocation<unknown>> {
  /** Such as `{ org: "acme" }`, or `{}` for the global location. */
  scope: Location;
  pairs: Pair[];
  /** Each once. */
  members: Pair["member"][];
}

export const isGlobal = (scope: Location): boolean => Object.keys(scope).length === 0;

const positionsByScope = memoize(
  ({ scopedRoles = [] }: MemberGroup) => new Map(scopedRoles.map(({ scope }, at) => [locationKey(scope), at])),
);
const ownScopes = memoize(({ scopedRoles = [] }: Member) => inRoleSetOrder(scopedRoles).map(({ scope }) => scope));

/** Turns one location of a role set, whose ids are numbers, into the location that it is for one of its members. */
export function ownLocation(group: MemberGroup, numbered: Location, member: Member): Location {
  if (isGlobal(numbered)) return numbered;
  return ownScopes(member)[positionsByScope(group).get(locationKey(numbered)) ?? -1] ?? numbered;
}

/** Groups the pairs by their outermost id, such as the organisation. The global group is first, then the largest. */
export function groupByOutermost<Pair extends MemberLocation<unknown>>(pairs: Iterable<Pair>): OutermostGroup<Pair>[] {
  const byKey = new Map<string, Map<string, Pair[]>>();
  const [newIds, newPairs] = [(): Map<string, Pair[]> => new Map(), (): Pair[] => []];
  for (const pair of pairs) {
    const key = Object.keys(pair.scope)[0] ?? "";
    ensure(ensure(byKey, key, newIds), pair.scope[key] ?? "", newPairs).push(pair);
  }
  return [...byKey]
    .flatMap(([key, byId]) =>
      Array.from(byId, ([id, group]) => ({
        scope: key ? { [key]: id } : {},
        pairs: group,
        members: unique(group.map(({ member }) => member)),
      })),
    )
    .map((group) => ({ group, rank: isGlobal(group.scope) ? Number.MAX_SAFE_INTEGER : group.members.length }))
    .sort((a, b) => b.rank - a.rank)
    .map(({ group }) => group);
}

/**
 * Such as " in acme and globex / web", to follow a permission's name. Empty if the global location is among them,
 * because that stands for every place where the member has no role of their own.
 */
export function inLocations(scopes: readonly Location[], most = 5): string {
  return scopes.length === 0 || scopes.some(isGlobal) ? "" : ` in ${listOf(scopes.map(locationName), "and", most)}`;
}
