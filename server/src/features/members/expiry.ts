import { unique } from "@rolegrid/shared/collections";
import type { RoleSet } from "@rolegrid/shared/members/member";
import { memoize } from "@rolegrid/shared/memoize";

/** The times at which assignments end, earliest first. */
export const endsOf = memoize((roleSets: readonly RoleSet[]): number[] =>
  unique(roleSets.flatMap(({ scopedRoles = [] }) => scopedRoles.flatMap(({ until }) => until ?? [])))
    .map((until) => Date.parse(until))
    .sort((a, b) => a - b),
);

/**
 * The last time up to `now` at which an assignment ended, or 0. The same assignments are in force then as now, so a
 * result that is cached under this time stays right until the next one ends.
 */
export function lastExpiry(ends: readonly number[], now: number): number {
  return ends.findLast((end) => end <= now) ?? 0;
}
