import type { PackedMemberSelection } from "@rolegrid/shared/compare/impact";
import { findByKey, riskRank } from "@rolegrid/shared/matrix/lookup";
import type { ItemOf, ListName } from "@rolegrid/shared/matrix/schema";
import { itemsOf } from "@rolegrid/shared/matrix/schema";
import { listOf } from "@rolegrid/shared/text/words";
import type { StoredMemberSnapshot } from "~/entities/member-snapshots/queries";
import type { Report } from "./analyse";
import type { MatrixChange, MatrixPair } from "./matrix-change";

/** The full report on a change between two matrices, as `useJob("report", ...)` returns it. */
export type ChangeReport = MatrixChange & Report;

export function roleSetIds({ roleSets }: StoredMemberSnapshot, people: PackedMemberSelection): number[] {
  return Array.from(people.roleSets).flatMap((position) => roleSets[position]?.id ?? []);
}

/** Looks up an item in the new matrix, or in the old one if the change removes it. */
export function itemIn<List extends ListName>(
  { before, after }: MatrixPair,
  list: List,
  key: string,
): ItemOf<List> | undefined {
  return findByKey<ItemOf<List>>(itemsOf(after, list), key) ?? findByKey<ItemOf<List>>(itemsOf(before, list), key);
}

export function riskOf(report: MatrixPair, resource: string): number {
  return riskRank(itemIn(report, "resources", resource)?.risk);
}

export function namesIn(report: MatrixPair, list: ListName, keys: readonly string[], most = 4): string {
  return listOf(
    keys.map((key) => itemIn(report, list, key)?.name || key),
    "and",
    most,
  );
}
