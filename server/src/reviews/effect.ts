import { unique } from "@rolegrid/shared/collections";
import { compareMatrices } from "@rolegrid/shared/compare/compare";
import { impactOf } from "@rolegrid/shared/compare/impact";
import { editsBetween } from "@rolegrid/shared/edits/edits-between";
import { addressOf, findByKey } from "@rolegrid/shared/matrix/lookup";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import type { StoredRoleSet } from "../members/role-sets";
import { sha256 } from "../secrets";

export interface Effect {
  /** The same for two changes only if they do the same to the same people. */
  effect: string;
  membersLosing: number;
  membersGaining: number;
}

/** Lists whose order means nothing here, since another change may reorder rows and roles. */
const inAnyOrder = (items: readonly unknown[]): string[] => items.map((item) => JSON.stringify(item)).sort();

/** Each list by itself, since together they can be longer than any text. */
const digestOf = (ids: readonly number[]): string => sha256(Uint32Array.from(ids).sort().join());

export function effectOf(before: Matrix, after: Matrix, roleSets: readonly StoredRoleSet[]): Effect {
  const comparison = compareMatrices(before, after);
  const impact = impactOf(before, after, roleSets);
  const changes = [...comparison.cells, ...comparison.visitor, ...comparison.newUser];
  const conditions = unique(changes.flatMap((change) => [change.before, change.after].filter(Array.isArray).flat()));
  const resources = unique(changes.map(({ resource }) => resource));

  const parts = [
    editsBetween(before, after).filter(({ type }) => type !== "order"),
    ...Object.values(comparison),
    // A changed cell means something else once its condition is redefined, or its row has another address or risk.
    conditions.map((key) => [key, findByKey(after.conditions, key)?.when]),
    resources.flatMap((key) => findByKey(after.resources, key) ?? []).map((row) => [row.key, addressOf(row), row.risk]),
    after.rules,
    // The same cells can hurt other people once the role through which they kept access has changed.
    impact.outcomes.map((outcome) => ({
      ...outcome,
      roleSets: digestOf(outcome.roleSets.map((at) => roleSets[at]?.id ?? 0)),
    })),
  ];
  return {
    effect: sha256(JSON.stringify(parts.map(inAnyOrder))),
    membersLosing: impact.losing,
    membersGaining: impact.gaining,
  };
}
