import { unique } from "@rolegrid/shared/collections";
import type { RoleSet } from "@rolegrid/shared/members/member";
import { memoize } from "@rolegrid/shared/memoize";

const endsOf = memoize((roleSets: readonly RoleSet[]): number[] =>
  unique(roleSets.flatMap(({ scopedRoles = [] }) => scopedRoles.flatMap(({ until }) => until ?? [])))
    .map((until) => Date.parse(until))
    .sort((a, b) => a - b),
);

/**
 * The last time up to `now` at which an assignment ended, or 0. The same assignments are in force then as now, so a
 * result that is cached under this time stays right until the next one ends.
 */
export function lastExpiry(roleSets: readonly RoleSet[], now: number): number {
  return endsOf(roleSets).findLast((end) => end <= now) ?? 0;
}
