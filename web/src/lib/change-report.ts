import { gains, loses } from "@rolegrid/shared/compare/change";
import { type Comparison, compareMatrices } from "@rolegrid/shared/compare/compare";
import { type Impact, impactOf, type People } from "@rolegrid/shared/compare/impact";
import type { Edit } from "@rolegrid/shared/edits/edit";
import { editsBetween } from "@rolegrid/shared/edits/edits-between";
import { findByKey } from "@rolegrid/shared/matrix/lookup";
import type { ItemOf, ListName, Matrix } from "@rolegrid/shared/matrix/schema";
import { listOf } from "@rolegrid/shared/text/words";
import { useDeferredValue, useMemo } from "react";
import type { Population } from "./queries";
import { useWorkspace } from "./workspace";

/** All that there is to say about the way from one matrix to another. */
export interface ChangeReport {
  before: Matrix;
  after: Matrix;
  population: Population;
  edits: Edit[];
  comparison: Comparison;
  impact: Impact;
}

let latest: ChangeReport | undefined;

/** The footer, the side panel and the review all ask for the same report, so the latest is kept. */
export function changeReport(before: Matrix, after: Matrix, population: Population): ChangeReport {
  if (latest?.before !== before || latest.after !== after || latest.population !== population) {
    const impact = impactOf(before, after, population.roleSets);
    latest = {
      before,
      after,
      population,
      impact,
      edits: editsBetween(before, after),
      comparison: compareMatrices(before, after),
    };
  }
  return latest;
}

/** The report of the open draft. It follows an edit by a moment, so that the edit itself is painted first. */
export function useDraftReport(): ChangeReport {
  const { base, matrix, population } = useWorkspace();
  const inputs = useDeferredValue(useMemo(() => [base, matrix, population] as const, [base, matrix, population]));
  return useMemo(() => changeReport(...inputs), [inputs]);
}

export function roleSetIds({ roleSets }: Population, people: People): number[] {
  return people.roleSets.flatMap((position) => roleSets[position]?.id ?? []);
}

/** How many lose and gain: people where members are loaded, otherwise roles. */
export function headlineOf({ population, impact, comparison }: ChangeReport): {
  losing: number;
  gaining: number;
  one: string;
  many: string;
} {
  if (population.roleSets.length > 0)
    return { losing: impact.losing, gaining: impact.gaining, one: "person", many: "people" };
  const roles = (applies: typeof loses): number =>
    new Set(comparison.cells.filter(({ change }) => applies(change)).map(({ role }) => role)).size;
  return { losing: roles(loses), gaining: roles(gains), one: "role", many: "roles" };
}

/** A role or resource as the later matrix has it, or as the earlier one had it if it is gone. */
export function itemIn<List extends ListName>(
  { before, after }: Pick<ChangeReport, "before" | "after">,
  list: List,
  key: string,
): ItemOf<List> | undefined {
  return findByKey<ItemOf<List>>(after[list], key) ?? findByKey<ItemOf<List>>(before[list], key);
}

export function namesIn(
  report: Pick<ChangeReport, "before" | "after">,
  list: ListName,
  keys: readonly string[],
  most = 4,
): string {
  return listOf(
    keys.map((key) => itemIn(report, list, key)?.name || key),
    "and",
    most,
  );
}
