import { locationKey, locationName } from "../access/locations";
import { groupBy, unique } from "../collections";
import type { Member } from "../members/member";
import { groupByOutermost, isGlobal, type MemberLocation, type OutermostGroup } from "../members/member-locations";
import { count } from "../text/words";

const MAX_LOCATIONS = 5;
const MAX_GROUPS = 3;

/** The subject of one sentence of a report. */
export interface PeopleSomewhere {
  members: Member[];
  /** Such as " in globex". Empty for the global location. */
  where: string;
}

type Group = OutermostGroup<MemberLocation>;

const membersIn = (pairs: readonly MemberLocation[]): Member[] => unique(pairs.map(({ member }) => member));

function byLocation({ pairs }: Group): PeopleSomewhere[] {
  return Array.from(groupBy(pairs, ({ scope }) => locationKey(scope)).values(), (here) => ({
    members: membersIn(here),
    where: ` in ${locationName(here[0]?.scope ?? {})}`,
  }));
}

function asOne(group: Group): PeopleSomewhere[] {
  const lines = byLocation(group);
  if (lines.length === 1) return lines;
  return [{ members: group.members, where: ` in ${count(lines.length, "location")} of ${locationName(group.scope)}` }];
}

/**
 * Splits the people of one outcome into a few sentences: one for each location if there are few, and otherwise one for
 * each of the largest organisations and one for the rest. Someone whom it concerns globally is named once.
 */
export function peopleByLocation(pairs: readonly MemberLocation[]): PeopleSomewhere[] {
  const everywhere = pairs.filter(({ scope }) => isGlobal(scope)).map(({ member }) => member);
  const lines = everywhere.length > 0 ? [{ members: everywhere, where: "" }] : [];
  if (everywhere.length === pairs.length) return lines;

  const isNamed = new Set(everywhere);
  const groups = groupByOutermost(pairs.filter(({ member }) => !isNamed.has(member)));
  if (groups.length <= MAX_LOCATIONS) {
    const exact = groups.flatMap(byLocation);
    return [...lines, ...(exact.length <= MAX_LOCATIONS ? exact : groups.flatMap(asOne))];
  }
  const rest = groups.slice(MAX_GROUPS);
  const others = new Set<Member>();
  for (const { members } of rest) for (const member of members) others.add(member);
  return [
    ...lines,
    ...groups.slice(0, MAX_GROUPS).flatMap(asOne),
    { members: [...others], where: ` in ${count(rest.length, "other location")}` },
  ];
}
