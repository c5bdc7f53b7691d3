import { ensure, sumOf } from "../collections";
import type { RoleSet } from "../members/member";
import type { AccessChange } from "./change";
import type { Impact, MemberSelection } from "./impact";

/** People with exactly the same changes. */
export interface Cohort extends MemberSelection {
  changes: AccessChange[];
}

interface CohortGroup extends MemberSelection {
  changeCount: number;
}

/** Each batch of cohorts takes a pass over all outcomes, so these two trade time for memory. */
const MAX_BATCHES = 16;
const MIN_BATCH_CHANGES = 100_000;

/**
 * Groups the role sets that have identical outcomes, largest group first. Each outcome splits every group into the sets
 * that it affects and the rest.
 */
function groupsOf({ outcomes }: Impact, roleSets: readonly RoleSet[]): CohortGroup[] {
  const [groupIds, changeCounts] = [new Uint32Array(roleSets.length), new Uint32Array(roleSets.length)];
  let lastId = 0;
  const newId = (): number => ++lastId;
  for (const outcome of outcomes) {
    const splits = new Map<number, number>();
    for (const position of outcome.roleSets) {
      groupIds[position] = ensure(splits, groupIds[position] ?? 0, newId);
      changeCounts[position] = (changeCounts[position] ?? 0) + 1;
    }
  }

  const groups = new Map<number, CohortGroup>();
  for (const [position, changeCount] of changeCounts.entries()) {
    if (changeCount === 0) continue;
    const group = ensure(groups, groupIds[position] ?? 0, () => ({ roleSets: [], size: 0, changeCount }));
    group.roleSets.push(position);
    group.size += roleSets[position]?.size ?? 0;
  }
  return [...groups.values()].sort((a, b) => b.size - a.size);
}

function* batchesOf(groups: readonly CohortGroup[]): Generator<CohortGroup[]> {
  const limit = Math.max(MIN_BATCH_CHANGES, sumOf(groups, ({ changeCount }) => changeCount) / MAX_BATCHES);
  let [from, changes] = [0, 0];
  for (const [at, { changeCount }] of groups.entries()) {
    changes += changeCount;
    if (changes < limit && at < groups.length - 1) continue;
    yield groups.slice(from, at + 1);
    [from, changes] = [at + 1, 0];
  }
}

/**
 * Yields the cohorts, largest first. Their lists of changes are built in batches, because together they can take
 * gigabytes.
 */
export function* eachCohort(impact: Impact, roleSets: readonly RoleSet[]): Generator<Cohort> {
  const outcomes = impact.outcomes.map(({ resource, before, after, change, roleSets: concerned }) => ({
    change: { resource, before, after, change },
    concerned,
  }));
  for (const batch of batchesOf(groupsOf(impact, roleSets))) {
    const cohorts = batch.map((group): Cohort => ({ changes: [], roleSets: group.roleSets, size: group.size }));
    // All role sets in a cohort have the same changes, so it is enough to collect those of the first.
    const lists = new Array<AccessChange[] | undefined>(roleSets.length).fill(undefined);
    for (const cohort of cohorts) lists[cohort.roleSets[0] ?? 0] = cohort.changes;
    for (const { change, concerned } of outcomes)
      for (let at = 0; at < concerned.length; at++) lists[concerned[at] ?? 0]?.push(change);
    yield* cohorts;
  }
}

export function cohortsOf(impact: Impact, roleSets: readonly RoleSet[]): Cohort[] {
  return [...eachCohort(impact, roleSets)];
}
