import type { PackedPeople } from "@rolegrid/shared/compare/impact";
import { findByKey, riskRank } from "@rolegrid/shared/matrix/lookup";
import type { ItemOf, ListName } from "@rolegrid/shared/matrix/schema";
import { listOf } from "@rolegrid/shared/text/words";
import type { StoredMemberSnapshot } from "~/entities/api/queries";
import type { Report } from "./analyse";
import type { Matrices, Sides } from "./sides";

/** All that there is to say about the way from one matrix to another. The job "report" makes it. */
export type ChangeReport = Sides & Report;

export function roleSetIds({ roleSets }: StoredMemberSnapshot, people: PackedPeople): number[] {
  return Array.from(people.roleSets).flatMap((position) => roleSets[position]?.id ?? []);
}

/** A role or resource as the later matrix has it, or as the earlier one had it if it is gone. */
export function itemIn<List extends ListName>(
  { before, after }: Matrices,
  list: List,
  key: string,
): ItemOf<List> | undefined {
  return findByKey<ItemOf<List>>(after[list], key) ?? findByKey<ItemOf<List>>(before[list], key);
}

export function riskOf(report: Matrices, resource: string): number {
  return riskRank(itemIn(report, "resources", resource)?.risk);
}

export function namesIn(report: Matrices, list: ListName, keys: readonly string[], most = 4): string {
  return listOf(
    keys.map((key) => itemIn(report, list, key)?.name || key),
    "and",
    most,
  );
}
