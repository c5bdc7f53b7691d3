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

type RandomInt = ReturnType<typeof seeded>;

const someOf = (keys: readonly string[], length: number, pick: RandomInt): string[] => [
  ...new Set(Array.from({ length }, () => keys[pick(keys.length)] ?? "")),
];

/** The matrix, the same after some edits, and made-up members. */
export function workloadOn(before: Matrix, size: { members: number; edits: number }, pick = seeded(1)): Workload {
  const keys = before.roles.map(({ key }) => key);
  const narrowed: Cell = before.conditions[0] ? [before.conditions[0].key] : "deny";
  const after = structuredClone(before);
  for (let edit = 0; edit < size.edits; edit++) {
    const cells: Record<string, Cell> = after.resources[pick(after.resources.length)]?.cells ?? {};
    const [role] = someOf(edit % 3 === 2 ? keys : Object.keys(cells), 1, pick);
    if (role) cells[role] = edit % 3 === 2 ? "allow" : edit % 3 ? narrowed : "deny";
  }
  after.roles.findLast((role) => role.inherits?.length)?.inherits?.pop();

  const members = Array.from({ length: size.members }, (_, at) => ({
    id: `m${at}`,
    roles: someOf(keys, 1 + pick(3), pick),
  }));
  return { before, after, members };
}

/** A workload on a synthetic matrix. */
export function workload(size: typeof SIZES.team, seed = 1): Workload {
  const pick = seeded(seed);
  const keys = Array.from({ length: size.roles }, (_, at) => `role-${at}`);
  const cell = (): Cell => (pick(6) ? "allow" : [CONDITIONS[pick(CONDITIONS.length)]?.key ?? ""]);

  const roles = keys.map((key, at) => ({
    key,
    name: `Role ${at}`,
    inherits: at === 0 ? [] : someOf(keys.slice(0, at), pick(3), pick),
  }));
  const resources = Array.from({ length: size.resources }, (_, at) => ({
    key: `object${Math.floor(at / ACTIONS.length)}:${ACTIONS[at % ACTIONS.length]}`,
    kind: "data" as const,
    group: `Area ${Math.floor(at / ACTIONS.length / 10)}`,
    cells: Object.fromEntries(someOf(keys, 1 + Math.ceil(size.roles / 25), pick).map((role) => [role, cell()])),
  }));
  const matrix = {
    format: "rolegrid/1" as const,
    name: "Workload",
    roles,
    conditions: CONDITIONS,
    resources,
    rules: [],
  };
  return workloadOn(matrix, size, pick);
}
