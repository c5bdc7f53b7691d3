import { count, formatNumber } from "../text/words";
import { type Change, gains, loses } from "./change";
import type { Comparison } from "./compare";

/** How many permissions change for visitors and for new users, whom no count of members includes. */
export interface NewcomerCounts {
  visitorLosses: number;
  visitorGains: number;
  newUserLosses: number;
  newUserGains: number;
}

export function newcomerCountsOf({ visitor, newUser }: Comparison): NewcomerCounts {
  const total = (changes: readonly { change: Change }[], applies: (change: Change) => boolean): number =>
    changes.filter(({ change }) => applies(change)).length;
  return {
    visitorLosses: total(visitor, loses),
    visitorGains: total(visitor, gains),
    newUserLosses: total(newUser, loses),
    newUserGains: total(newUser, gains),
  };
}

function sentence(who: string, lost: number, gained: number): string[] {
  if (lost === 0) return gained === 0 ? [] : [`${who} gain ${count(gained, "permission")}.`];
  return [`${who} lose ${count(lost, "permission")}${gained === 0 ? "" : ` and gain ${formatNumber(gained)}`}.`];
}

/** Such as "Visitors gain 3 permissions. New users lose 1 permission and gain 2." Empty when nothing changes for them. */
export function newcomersInWords(counts: NewcomerCounts): string {
  return [
    ...sentence("Visitors", counts.visitorLosses, counts.visitorGains),
    ...sentence("New users", counts.newUserLosses, counts.newUserGains),
  ].join(" ");
}
