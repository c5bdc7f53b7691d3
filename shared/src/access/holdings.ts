import { groupBy } from "../collections";
import type { Matrix, Resource } from "../matrix/schema";
import { memoize } from "../memoize";
import { DENY } from "./access-codes";
import { resolverOf } from "./resolver";

/** For each role position, the resources that the role is not denied, with their access codes. */
export const holdingsOf = memoize((matrix: Matrix): ReadonlyMap<Resource, number>[] => {
  const resolver = resolverOf(matrix);
  const row = resolver.newRow();
  const holdings = matrix.roles.map(() => new Map<Resource, number>());
  for (const resource of matrix.resources) {
    resolver.fill(row, resource).forEach((code, position) => {
      if (code !== DENY) holdings[position]?.set(resource, code);
    });
  }
  return holdings;
});

/** Whether the roles in `keys` together give everything that the roles in `others` give. */
export function coversRoles(matrix: Matrix, keys: readonly string[], others: readonly string[]): boolean {
  const resolver = resolverOf(matrix);
  const holdings = holdingsOf(matrix);
  const held = keys.map((key) => holdings[resolver.positionOf(key)]);
  for (const other of others.filter((key) => !keys.includes(key))) {
    for (const [resource, code] of holdings[resolver.positionOf(other)] ?? []) {
      const access = held.reduce((sum, holding) => resolver.codes.union(sum, holding?.get(resource) ?? DENY), DENY);
      if (!resolver.codes.covers(access, code)) return false;
    }
  }
  return true;
}

/** The positions of all roles, in groups that have exactly the same access. */
export const sameAccessGroups = memoize((matrix: Matrix): number[][] => {
  const holdings = holdingsOf(matrix);
  const contentOf = (at: number): string =>
    [...(holdings[at] ?? [])].map(([{ key }, code]) => `${key}\n${code}`).join("\n");
  const sameSize = [...groupBy(holdings.keys(), (at) => holdings[at]?.size).values()];
  return sameSize.flatMap((group) => (group.length === 1 ? [group] : [...groupBy(group, contentOf).values()]));
});
