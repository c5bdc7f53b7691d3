import { type Location, locationName } from "@rolegrid/shared/access/locations";
import type { MemberAssignment } from "@rolegrid/shared/members/member";
import { isGlobal } from "@rolegrid/shared/members/member-locations";
import { listOf } from "@rolegrid/shared/text/words";
import { formatTime } from "~/lib/format";

/** Whether `location` is `outer`, or lies within it. */
export const isInside = (location: Location, outer: Location): boolean =>
  Object.entries(outer).every(([key, id]) => location[key] === id);

/** " in acme", to follow a name. Empty for the global location. */
export const inLocation = (location: Location): string => (isGlobal(location) ? "" : ` in ${locationName(location)}`);

/** "in acme and globex", "globally", or "globally and in acme". */
export function describeLocations(locations: readonly Location[], most = 3): string {
  const names = locations.filter((location) => !isGlobal(location)).map(locationName);
  return [locations.some(isGlobal) && "globally", names.length > 0 && `in ${listOf(names, "and", most)}`]
    .filter(Boolean)
    .join(" and ");
}

/** Such as "Admin in acme until 1 Mar 2027, 09:00". A lasting global role is only its name. */
export function describeAssignment(roleName: string, { scope = {}, until }: Partial<MemberAssignment>): string {
  return `${roleName}${inLocation(scope)}${until === undefined ? "" : ` until ${formatTime(Date.parse(until))}`}`;
}
