import { PRESET_CONDITIONS } from "../shared/src/matrix/presets";
import type { Cell, Matrix } from "../shared/src/matrix/schema";
import type { Member } from "../shared/src/members/member";

export const SIZES = {
  team: { roles: 8, resources: 80, members: 200, edits: 6 },
  company: { roles: 60, resources: 1_500, members: 10_000, edits: 25 },
  enterprise: { roles: 200, resources: 5_000, members: 100_000, edits: 50 },
};

export interface Workload {
  before: Matrix;
  after: Matrix;
  members: Member[];
}

const CONDITIONS = [PRESET_CONDITIONS.own, PRESET_CONDITIONS.invited, PRESET_CONDITIONS.public];
const ACTIONS = ["read", "create", "update", "delete", "export"];

/** mulberry32: returns a function that gives whole numbers below its argument. */
export function seeded(seed: number): (below: number) => number {
  let state = seed >>> 0;
  return (below) => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return Math.floor((((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32) * below);
  };
}

/** A synthetic matrix, the same after some edits, and made-up members. */
export function workload(size: typeof SIZES.team, seed = 1): Workload {
  const pick = seeded(seed);
  const someRoles = (length: number, below: number): string[] => [
    ...new Set(Array.from({ length }, () => `role-${pick(below)}`)),
  ];
  const cell = (): Cell => (pick(6) ? "allow" : [CONDITIONS[pick(CONDITIONS.length)]?.key ?? ""]);

  const roles = Array.from({ length: size.roles }, (_, at) => ({
    key: `role-${at}`,
    name: `Role ${at}`,
    inherits: at === 0 ? [] : someRoles(pick(3), at),
  }));
  const resources = Array.from({ length: size.resources }, (_, at) => ({
    key: `object${Math.floor(at / ACTIONS.length)}:${ACTIONS[at % ACTIONS.length]}`,
    kind: "data" as const,
    group: `Area ${Math.floor(at / ACTIONS.length / 10)}`,
    cells: Object.fromEntries(someRoles(1 + Math.ceil(size.roles / 25), size.roles).map((role) => [role, cell()])),
  }));
  const before = {
    format: "rolegrid/1" as const,
    name: "Workload",
    roles,
    conditions: CONDITIONS,
    resources,
    rules: [],
  };

  const after = structuredClone(before);
  for (let edit = 0; edit < size.edits; edit++) {
    const cells = after.resources[pick(size.resources)]?.cells ?? {};
    const holders = Object.keys(cells);
    if (edit % 3 === 2) cells[`role-${pick(size.roles)}`] = "allow";
    else cells[holders[pick(holders.length)] ?? ""] = edit % 3 ? ["own"] : "deny";
  }
  after.roles.findLast((role) => role.inherits.length > 0)?.inherits.pop();

  const members = Array.from({ length: size.members }, (_, at) => ({
    id: `m${at}`,
    roles: someRoles(1 + pick(3), size.roles),
  }));
  return { before, after, members };
}
