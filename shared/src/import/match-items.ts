import { heldRole } from "../access/hierarchy";
import { groupBy } from "../collections";
import { finderOf } from "../matrix/finder";
import { findByKey, kindOf, nameOf } from "../matrix/lookup";
import type { Matrix, Resource } from "../matrix/schema";
import { fold } from "./table";

type Named = { key: string; name?: string };

/** For each of the source's keys, the key that it has here. An item that two could claim goes to neither. */
function pair<Item extends Named>(
  here: readonly Item[],
  there: readonly Item[],
  finderIn: (unclaimed: Item[]) => (item: Item) => Item | undefined,
): Map<string, string> {
  const find = finderIn(here.filter(({ key }) => !findByKey(there, key)));
  const keys = new Map(there.map(({ key }) => [key, key]));
  const unknown = there.filter(({ key }) => !findByKey(here, key));
  for (const [found, [claimant, rival]] of groupBy(unknown, find))
    if (found && claimant && !rival) keys.set(claimant.key, found.key);
  return keys;
}

function byName<Item extends Named>(items: Item[]): (item: Item) => Item | undefined {
  const find = finderOf(items);
  return (item) => find(nameOf(item));
}

/** Never by a key in another case: such keys are different permissions. */
function byNameOrAddress(rows: Resource[]): (row: Resource) => Resource | undefined {
  const addressOf = (row: Resource): string | undefined => row.path && [kindOf(row), row.method, row.path].join("\n");
  const addresses = new Map(rows.filter(addressOf).map((row) => [addressOf(row), row]));
  const names = groupBy(rows, (row) => fold(nameOf(row)));
  return (row) => {
    const [named, rival] = names.get(fold(nameOf(row))) ?? [];
    const fits = named && !rival && (nameOf(named) !== named.key || nameOf(row) === named.key);
    return addresses.get(addressOf(row)) ?? (fits ? named : undefined);
  };
}

/** Which item of the current matrix each of the source's is. A new item keeps its key; a deleted role is left out. */
export function matchItems(
  current: Matrix,
  source: Matrix,
): Record<"roles" | "conditions" | "resources", Map<string, string>> {
  const roles = source.roles.filter(({ key }) => findByKey(current.roles, key) ?? !heldRole(current.roles, key));
  return {
    roles: pair(current.roles, roles, byName),
    conditions: pair(current.conditions, source.conditions, byName),
    resources: pair(current.resources, source.resources, byNameOrAddress),
  };
}
