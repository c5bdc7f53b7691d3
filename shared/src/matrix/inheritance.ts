import { unique } from "../collections";
import { positionsIn } from "./lookup";
import type { Role } from "./schema";

export interface Inheritance {
  /** For each role, the positions of its parents. Unknown parents are left out. */
  parents: number[][];
  children: number[][];
  /** Positions with every parent before its children. Roles in or below a cycle are missing. */
  order: number[];
}

export function inheritanceOf(roles: readonly Role[]): Inheritance {
  const positions = positionsIn(roles);
  const parents = roles.map(({ inherits }) =>
    inherits ? unique(inherits).flatMap((key) => positions.get(key) ?? []) : [],
  );
  const children = roles.map((): number[] => []);
  parents.forEach((list, child) => {
    for (const parent of list) children[parent]?.push(child);
  });

  const waitingFor = parents.map((list) => list.length);
  const order = [...roles.keys()].filter((position) => waitingFor[position] === 0);
  for (const position of order) {
    for (const child of children[position] ?? []) {
      waitingFor[child] = (waitingFor[child] ?? 0) - 1;
      if (waitingFor[child] === 0) order.push(child);
    }
  }
  return { parents, children, order };
}

/** The positions of the roles on one cycle, each inheriting from the next; undefined when there is none. */
export function findCycle(roles: readonly Role[]): number[] | undefined {
  const { parents, order } = inheritanceOf(roles);
  if (order.length === roles.length) return undefined;
  const acyclic = new Set(order);
  const path = new Set<number>();
  let position = roles.findIndex((_, candidate) => !acyclic.has(candidate));
  while (!path.has(position)) {
    path.add(position);
    position = parents[position]?.find((parent) => !acyclic.has(parent)) ?? position;
  }
  const visited = [...path];
  return visited.slice(visited.indexOf(position));
}
