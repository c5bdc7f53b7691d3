// What `diff --summary` should answer, worked out without the engine. It knows only what the workloads use: roles that
// follow their parents, and the same roles, resources and conditions on both sides.
import type { Matrix, Resource } from "../shared/src/matrix/schema";
import type { Workload } from "./workload";

/** An access is a bit for each condition, and allow is every bit. */
const ALLOW = -1;

function resolveRow({ roles, conditions }: Matrix, resource: Resource | undefined): number[] {
  const row = new Map<string, number>();
  const bitOf = (condition: string): number => 1 << conditions.findIndex(({ key }) => key === condition);
  for (const { key, inherits = [] } of roles) {
    const cell = resource?.cells[key];
    if (typeof cell === "string") row.set(key, cell === "allow" ? ALLOW : 0);
    else row.set(key, union(cell ? cell.map(bitOf) : inherits.map((parent) => row.get(parent))));
  }
  return [...row.values()];
}

function union(accesses: (number | undefined)[]): number {
  return accesses.reduce<number>((all, access = 0) => all | access, 0);
}

export function countChanges({
  before,
  after,
  members,
}: Workload): Record<"cellsChanged" | "membersLosing" | "membersGaining", number> {
  const positions = new Map(before.roles.map(({ key }, position) => [key, position]));
  const holdings = members.map(({ roles }) => roles.map((key) => positions.get(key) ?? -1));
  const [losing, gaining] = [new Set<number[]>(), new Set<number[]>()];
  let cellsChanged = 0;
  for (const [at, resource] of before.resources.entries()) {
    const [old, current] = [resolveRow(before, resource), resolveRow(after, after.resources[at])];
    const changed = old.filter((access, role) => access !== current[role]).length;
    cellsChanged += changed;
    for (const held of changed > 0 ? holdings : []) {
      const [had, has] = [union(held.map((role) => old[role])), union(held.map((role) => current[role]))];
      if (had & ~has) losing.add(held);
      if (has & ~had) gaining.add(held);
    }
  }
  return { cellsChanged, membersLosing: losing.size, membersGaining: gaining.size };
}
