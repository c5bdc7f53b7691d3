import { ensure } from "../collections";
import type { RoleSet } from "../members/member";
import type { AccessChange } from "./change";
import type { Impact, People } from "./impact";

/** People with exactly the same changes. */
export interface Cohort extends People {
  changes: AccessChange[];
}

/** The changes so far of some role sets, newest first. Sets that share a trail are a cohort. */
interface Trail {
  change: AccessChange;
  earlier: Trail | undefined;
}

function changesOn(trail: Trail): AccessChange[] {
  const changes: AccessChange[] = [];
  for (let step: Trail | undefined = trail; step; step = step.earlier) changes.push(step.change);
  return changes.reverse();
}

/** Largest first. */
export function cohortsOf(impact: Impact, roleSets: readonly RoleSet[]): Cohort[] {
  const trails = new Array<Trail | undefined>(roleSets.length).fill(undefined);
  for (const { resource, before, after, change: kind, roleSets: affected } of impact.outcomes) {
    const change = { resource, before, after, change: kind };
    const extended = new Map<Trail | undefined, Trail>();
    for (const position of affected) {
      const earlier = trails[position];
      trails[position] = ensure(extended, earlier, () => ({ change, earlier }));
    }
  }

  const cohorts = new Map<Trail, Cohort>();
  for (const [position, trail] of trails.entries()) {
    if (!trail) continue;
    const cohort = ensure(cohorts, trail, () => ({ changes: changesOn(trail), roleSets: [], size: 0 }));
    cohort.roleSets.push(position);
    cohort.size += roleSets[position]?.size ?? 0;
  }
  return [...cohorts.values()].sort((a, b) => b.size - a.size);
}
