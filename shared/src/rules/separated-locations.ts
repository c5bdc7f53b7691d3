// Finds the locations at which people hold too many of the things that a rule separates.
import { type Location, leadsTo, rolesAtLocation } from "../access/locations";
import { ensure } from "../collections";
import type { Matrix } from "../matrix/schema";
import type { LocationTable } from "../members/location-table";
import { listAt } from "../members/packed-lists";
import { chainId, combinationsOf, type RoleCounter } from "../members/role-combinations";

type Scopes = Pick<Matrix, "scopes">;

/** For resources: one case for each of their scopes. A location has a resource if its roles there reach it. */
export function counterForResources({ scopes }: Scopes, keys: readonly (string | undefined)[]): RoleCounter {
  return {
    id: `resources ${keys.map((key) => chainId({ scopes }, key)).join()}`,
    rolesAt: (holder, location) => keys.map((scope) => rolesAtLocation({ scopes }, holder, location, { scope }, 0)),
  };
}

/** For roles: a single case, with the roles that count in the location's innermost scope. */
export function counterForRoles({ scopes = [] }: Scopes): RoleCounter {
  const keys = [undefined, ...scopes.map(({ key }) => key)];
  return {
    id: `roles ${keys.map((key) => chainId({ scopes }, key)).join()}`,
    rolesAt(holder, location): string[][] | undefined {
      const scope = keys.find((key) => leadsTo({ scopes }, location, { scope: key }));
      return [rolesAtLocation({ scopes }, holder, location, { scope }, 0)];
    },
  };
}

/** For each list of items, the role sets that hold them together, and where. Each list of locations is in table order. */
export type Offences = Map<string[], Map<number, Location[]>>;

/**
 * `judge` gets each distinct combination of roles once, and returns the items that it must not hold together. Equal
 * lists of items must be the same array.
 */
export function offencesIn<Holding>(
  table: LocationTable,
  counter: RoleCounter,
  prepare: (key: string, cases: number) => Holding,
  judge: (held: Holding[]) => string[] | undefined,
): Offences {
  const { holdings, held, locations } = combinationsOf(table, counter);
  const prepared = holdings.map(({ key, cases }) => prepare(key, cases));
  const itemsAt = new Array<string[] | undefined>(table.sets.length).fill(undefined);
  for (let combination = 0; combination + 1 < held.starts.length; combination++) {
    const roles: Holding[] = [];
    for (let at = held.starts[combination] ?? 0; at < (held.starts[combination + 1] ?? 0); at++)
      roles.push(prepared[held.items[at] ?? 0] as Holding);
    const items = judge(roles);
    if (items) for (const location of listAt(locations, combination)) itemsAt[location] = items;
  }

  const offences: Offences = new Map();
  itemsAt.forEach((items, location) => {
    const set = table.sets[location] ?? 0;
    // What someone holds globally they hold everywhere, so it is reported once.
    if (!items || (location !== set && itemsAt[set] === items)) return;
    ensure(
      ensure(offences, items, () => new Map<number, Location[]>()),
      set,
      (): Location[] => [],
    ).push(table.scopes[location] ?? {});
  });
  return offences;
}
