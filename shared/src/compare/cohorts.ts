import { ensure, sumOf } from "../collections";
import { locationsIn, type MemberSelection, selectionAt } from "../members/selection";
import type { AccessChange } from "./change";
import type { Impact } from "./impact";

/** The (member, location) pairs with exactly the same changes. Someone with several locations can be in several. */
export interface Cohort extends MemberSelection {
  changes: AccessChange[];
}

interface CohortGroup {
  people: MemberSelection;
  changeCount: number;
}

/** Each batch of cohorts takes a pass over all outcomes, so these two trade time for memory. */
const MAX_BATCHES = 16;
const MIN_BATCH_CHANGES = 100_000;

/**
 * Groups the locations that have identical outcomes, largest group first. Each outcome splits every group into the
 * locations that it affects and the rest.
 */
function groupsOf({ outcomes, table }: Impact): CohortGroup[] {
  const [groupIds, changeCounts] = [new Uint32Array(table.sets.length), new Uint32Array(table.sets.length)];
  let lastId = 0;
  const newId = (): number => ++lastId;
  for (const outcome of outcomes) {
    const splits = new Map<number, number>();
    for (const location of locationsIn(outcome)) {
      groupIds[location] = ensure(splits, groupIds[location] ?? 0, newId);
      changeCounts[location] = (changeCounts[location] ?? 0) + 1;
    }
  }

  const groups = new Map<number, number[]>();
  for (const [location, id] of groupIds.entries()) if (id !== 0) ensure(groups, id, (): number[] => []).push(location);
  return Array.from(groups.values(), (locations) => {
    const people = selectionAt(table, locations);
    return {
      people: { ...people, roleSets: Array.from(people.roleSets) },
      changeCount: changeCounts[locations[0] ?? 0] ?? 0,
    };
  }).sort((a, b) => b.people.size - a.people.size);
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
export function* eachCohort(impact: Impact): Generator<Cohort> {
  const outcomes = impact.outcomes.map((outcome) => {
    const { resource, before, after, change } = outcome;
    return { change: { resource, before, after, change }, concerned: locationsIn(outcome) };
  });
  for (const batch of batchesOf(groupsOf(impact))) {
    const cohorts = batch.map(({ people }): Cohort => ({ changes: [], ...people }));
    // All locations in a cohort have the same changes, so it is enough to collect those of the first.
    const lists = new Array<AccessChange[] | undefined>(impact.table.sets.length).fill(undefined);
    for (const cohort of cohorts) lists[locationsIn(cohort)[0] ?? 0] = cohort.changes;
    for (const { change, concerned } of outcomes)
      for (let at = 0; at < concerned.length; at++) lists[concerned[at] ?? 0]?.push(change);
    yield* cohorts;
  }
}

export function cohortsOf(impact: Impact): Cohort[] {
  return [...eachCohort(impact)];
}
