import type { Location } from "@rolegrid/shared/access/locations";
import type { LocatedHolder } from "@rolegrid/shared/access/member-access";
import { describeAccess } from "@rolegrid/shared/access/sentences";
import { ensure } from "@rolegrid/shared/collections";
import type { Member } from "@rolegrid/shared/members/member";
import { isGlobal } from "@rolegrid/shared/members/member-locations";
import type { StoredMemberSnapshot } from "~/entities/member-snapshots/queries";
import { type AccessQuestion, answerAt, answersFor } from "./access-question";

/** The people who have one access, such as "allowed if Own". */
export interface HolderGroup {
  size: number;
  /** All members of these role sets belong to it, but those in `without`. */
  roleSets: number[];
  without: string[];
  /** Members who belong to it through a role in the asked location. */
  local: { member: Member; locations: Location[] }[];
}

/** Someone's locations by access. A location that adds nothing to their global roles is left out. */
export function locationsByAccess(question: AccessQuestion, holder: LocatedHolder): Map<string, Location[]> {
  const { matrix } = question.pointInTime;
  const everywhere = describeAccess(matrix, answerAt(question, holder, {}).access);
  const locations = new Map<string, Location[]>();
  for (const { scope, access } of answersFor(question, holder)) {
    const words = describeAccess(matrix, access);
    if (access !== "deny" && (words !== everywhere || !locations.has(words)))
      ensure(locations, words, () => []).push(scope);
  }
  return locations;
}

/** Groups people by their access. Someone can have different access in two locations, and `total` counts them once. */
export function groupHolders(
  question: AccessQuestion,
  general: StoredMemberSnapshot["roleSets"],
  localMembers: readonly Member[],
): { total: number; groups: Map<string, HolderGroup> } {
  const groups = new Map<string, HolderGroup>();
  const groupOf = (access: string): HolderGroup =>
    ensure(groups, access, () => ({ size: 0, roleSets: [], without: [], local: [] }));
  const globalAccess = (holder: LocatedHolder): string =>
    describeAccess(question.pointInTime.matrix, answerAt(question, holder, {}).access);

  let total = 0;
  for (const set of general) {
    const accesses = isGlobal(question.location) ? [...locationsByAccess(question, set).keys()] : [globalAccess(set)];
    if (accesses.length > 0) total += set.size;
    for (const access of accesses) {
      groupOf(access).roleSets.push(set.id);
      groupOf(access).size += set.size;
    }
  }
  for (const member of localMembers) {
    const [here, everywhere] = [locationsByAccess(question, member), globalAccess(member)];
    if (everywhere === "denied") total += Number(here.size > 0);
    else if (!here.delete(everywhere)) {
      // They were counted with their role set, but have more than that in this location.
      groupOf(everywhere).without.push(member.id);
      groupOf(everywhere).size--;
    }
    for (const [access, locations] of here) {
      groupOf(access).local.push({ member, locations });
      groupOf(access).size++;
    }
  }
  return { total, groups };
}
