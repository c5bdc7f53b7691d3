import { count, formatNumber } from "../text/words";
import type { AnswerChange } from "./affected";
import { gains, loses } from "./change";
import type { Comparison } from "./compare";
import type { Requirement } from "./requirements";

/**
 * How many permissions change for visitors and for new users. They are not members, so the member counts leave them
 * out.
 */
export interface NewcomerCounts {
  visitorLosses: number;
  visitorGains: number;
  newUserLosses: number;
  newUserGains: number;
}

/**
 * A changed address or policy counts as one permission. Changed role checks are counted only if the total would
 * otherwise be zero.
 */
function countOf(comparison: Comparison, who: "visitor" | "newUser", direction: "lost" | "gained"): number {
  const { addresses, policies, heldRoles, manageable } = comparison;
  const applies = direction === "lost" ? loses : gains;
  const rows = new Set(comparison[who].filter(({ change }) => applies(change)).map(({ resource }) => resource));
  const isAffected = (change: AnswerChange): boolean => change[direction][who];
  const isCountedAsRow = ({ before, after }: Requirement): boolean =>
    (direction === "lost" ? before : after).some((key) => rows.has(key));
  const checks = [...addresses, ...policies].filter((change) => isAffected(change) && !isCountedAsRow(change));
  return rows.size + checks.length || [...heldRoles, ...manageable].filter(isAffected).length;
}

export function newcomerCountsOf(comparison: Comparison): NewcomerCounts {
  return {
    visitorLosses: countOf(comparison, "visitor", "lost"),
    visitorGains: countOf(comparison, "visitor", "gained"),
    newUserLosses: countOf(comparison, "newUser", "lost"),
    newUserGains: countOf(comparison, "newUser", "gained"),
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
