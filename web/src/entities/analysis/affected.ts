import { groupBy, sumOf, unique } from "@rolegrid/shared/collections";
import { type AccessChange, gains, loses } from "@rolegrid/shared/compare/change";
import { type Cohort, cohortsOf } from "@rolegrid/shared/compare/cohorts";
import type { CellChange } from "@rolegrid/shared/compare/compare";
import type { KeptAccess, Outcome } from "@rolegrid/shared/compare/outcome";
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

const changesThat = <Item extends AccessChange>(verb: Verb, items: readonly Item[]): Item[] =>
  items.filter(({ change }) => (verb === "lose" ? loses : gains)(change));

const byResource = <Item extends { resource: string }>(items: Item[]): Map<string, Item[]> =>
  groupBy(items, ({ resource }) => resource);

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
      size: sumOf(outcomes.get(resource) ?? [], ({ size }) => size),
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

const cohortsIn = memoize((input: WorkerInput) => cohortsOf(analyse(input).impact, input.members.roleSets));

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
export const byPerson = limitedJob(cohortEntries);
