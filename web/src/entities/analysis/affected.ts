import type { Location } from "@rolegrid/shared/access/locations";
import { ensure, groupBy, sumOf, unique } from "@rolegrid/shared/collections";
import { type AccessChange, gains, loses } from "@rolegrid/shared/compare/change";
import { type Cohort, cohortsOf } from "@rolegrid/shared/compare/cohorts";
import type { CellChange } from "@rolegrid/shared/compare/compare";
import type { KeptAccess, Outcome } from "@rolegrid/shared/compare/outcome";
import { locationsIn, unionOf } from "@rolegrid/shared/members/selection";
import { memoize } from "@rolegrid/shared/memoize";
import { analyse } from "./analyse";
import { riskOf } from "./change-report";
import type { WorkerInput } from "./worker-input";

export type Verb = "lose" | "gain";
export type Limits = Record<Verb, number>;

/** Only the first entries of each list are returned, because the whole list with its members could take gigabytes. */
export type Affected<Entry> = Record<Verb, { entries: Entry[]; total: number }>;

export interface ResourceEntry {
  resource: string;
  size: number;
  cells: CellChange[];
  outcomes: Outcome[];
  kept: KeptAccess[];
  isPublic: boolean;
}

export interface CohortEntry extends Cohort {
  id: number;
  /** The cohort's numbered locations, by the position of their role set. Empty if it has only global locations. */
  locationsBySet: Map<number, Location[]>;
}

const changesThat = <Item extends AccessChange>(verb: Verb, items: readonly Item[]): Item[] =>
  items.filter(({ change }) => (verb === "lose" ? loses : gains)(change));

const byResource = <Item extends { resource: string }>(items: Item[]): Map<string, Item[]> =>
  groupBy(items, ({ resource }) => resource);

/** Someone with roles in several locations can have several outcomes for one resource, and counts once. */
function countPeople({ members }: WorkerInput, outcomes: readonly Outcome[]): number {
  return outcomes.some(({ locations }) => locations)
    ? unionOf(outcomes, members.roleSets).size
    : sumOf(outcomes, ({ size }) => size);
}

/** Resources that affect at least one member come first. They are then sorted by risk, and by the number of members. */
function resourceEntries(input: WorkerInput, verb: Verb): ResourceEntry[] {
  const { comparison, impact } = analyse(input);
  const cells = byResource(changesThat(verb, comparison.cells));
  const outcomes = byResource(changesThat(verb, impact.outcomes));
  const kept = byResource(verb === "lose" ? impact.kept : []);
  const nowPublic = byResource(verb === "gain" ? changesThat(verb, comparison.visitor) : []);
  return unique([...cells.keys(), ...outcomes.keys()])
    .map((resource) => ({
      resource,
      size: countPeople(input, outcomes.get(resource) ?? []),
      cells: cells.get(resource) ?? [],
      outcomes: outcomes.get(resource) ?? [],
      kept: kept.get(resource) ?? [],
      isPublic: nowPublic.has(resource),
    }))
    .sort(
      (a, b) =>
        Math.sign(b.size) - Math.sign(a.size) ||
        riskOf(input, b.resource) - riskOf(input, a.resource) ||
        b.size - a.size,
    );
}

const cohortsIn = memoize((input: WorkerInput) => cohortsOf(analyse(input).impact));

/** Groups of members with the same changes, by risk and then by size. Each keeps only its losses or only its gains. */
function cohortEntries(input: WorkerInput, verb: Verb): Cohort[] {
  return cohortsIn(input)
    .flatMap((cohort) => {
      const changes = changesThat(verb, cohort.changes);
      const risk = changes.reduce((highest, { resource }) => Math.max(highest, riskOf(input, resource)), 0);
      return changes.length > 0 ? { cohort: { ...cohort, changes }, risk } : [];
    })
    .sort((a, b) => b.risk - a.risk)
    .map(({ cohort }) => cohort);
}

function limitedJob<Entry>(entriesOf: (input: WorkerInput, verb: Verb) => Entry[]) {
  return (input: WorkerInput, limits: Limits): Affected<Entry> => {
    const list = (verb: Verb): Affected<Entry>[Verb] => {
      const entries = entriesOf(input, verb);
      return { entries: entries.slice(0, limits[verb]), total: entries.length };
    };
    return { lose: list("lose"), gain: list("gain") };
  };
}

export const byPermission = limitedJob(resourceEntries);

export function byPerson(input: WorkerInput, limits: Limits): Affected<CohortEntry> {
  const { table } = analyse(input).impact;
  function located(cohort: Cohort): CohortEntry {
    const locationsBySet = new Map<number, Location[]>();
    for (const at of cohort.locations ?? [])
      ensure(locationsBySet, table.sets[at] ?? 0, () => []).push(table.scopes[at] ?? {});
    return { ...cohort, id: locationsIn(cohort)[0] ?? 0, locationsBySet };
  }
  const { lose, gain } = limitedJob(cohortEntries)(input, limits);
  return {
    lose: { ...lose, entries: lose.entries.map(located) },
    gain: { ...gain, entries: gain.entries.map(located) },
  };
}
