import { heldRole, hierarchyOf, newUserRoles, visitorRoles } from "../access/hierarchy";
import { canManage } from "../access/levels";
import { unique } from "../collections";
import { findByKey } from "../matrix/lookup";
import type { Role } from "../matrix/schema";
import { memoize } from "../memoize";
import { type AnswerChange, affectsAnybody, nobody } from "./affected";

/** Who gets another answer from `hasRole(user, role)` or `canManageRole(user, role)`. */
export interface RoleCheckChange extends AnswerChange {
  role: string;
}

type Roles = readonly Role[];

/** A live or replaced role key, and the role that it resolves to before and after the change. */
interface RoleKeyPair {
  key: string;
  old: Role | undefined;
  current: Role | undefined;
}

const BITS_PER_WORD = 32;

function keysOf(before: Roles, after: Roles): RoleKeyPair[] {
  return unique([before, after].flatMap((roles) => [...hierarchyOf(roles).heldPositions.keys()]))
    .sort()
    .map((key) => ({ key, old: heldRole(before, key), current: heldRole(after, key) }));
}

/** The role before the change to compare this key with. For a renamed role, that is the role under its old key. */
function formerRole(before: Roles, { old, current }: RoleKeyPair): Role | undefined {
  return old ?? current?.replaces?.map((key) => findByKey(before, key)).find(Boolean);
}

function record(change: AnswerChange, who: "visitor" | "newUser", could: boolean, can: boolean): void {
  if (could !== can) change[can ? "gained" : "lost"][who] = true;
}

/** Returns a lookup from a role to a bit set of the keys that hold or inherit it. */
function holdersOf(roles: Roles, keys: RoleKeyPair[]): (role: Role | undefined) => Int32Array {
  const { order, parents, positions, heldPositions } = hierarchyOf(roles);
  const words = Math.ceil(keys.length / BITS_PER_WORD);
  const bits = new Int32Array((roles.length + 1) * words);
  const at = (position = roles.length): Int32Array => bits.subarray(position * words, (position + 1) * words);
  keys.forEach(({ key }, bit) => {
    const position = heldPositions.get(key);
    const word = Math.floor(bit / BITS_PER_WORD);
    if (position !== undefined) at(position)[word] = (at(position)[word] ?? 0) | (1 << bit);
  });
  for (const position of order.toReversed()) {
    const own = at(position);
    for (const parent of parents[position] ?? []) {
      const inherited = at(parent);
      for (let word = 0; word < words; word++) inherited[word] = (inherited[word] ?? 0) | (own[word] ?? 0);
    }
  }
  return (role) => at(role && positions.get(role.key));
}

function heldRoleChanges(before: Roles, after: Roles, keys: RoleKeyPair[]): RoleCheckChange[] {
  const [oldHolders, currentHolders] = [holdersOf(before, keys), holdersOf(after, keys)];
  const bits = new Map(keys.map(({ key }, bit) => [key, bit]));
  const has = (holders: Int32Array, bit: number): boolean =>
    ((holders[Math.floor(bit / BITS_PER_WORD)] ?? 0) & (1 << bit)) !== 0;
  const hasAny = (holders: Int32Array, held: string[]): boolean =>
    held.some((key) => has(holders, bits.get(key) ?? -1));
  const newcomers = [
    ["visitor", visitorRoles(before), visitorRoles(after)],
    ["newUser", newUserRoles(before), newUserRoles(after)],
  ] as const;

  return keys.map((target) => {
    const [old, current] = [oldHolders(formerRole(before, target)), currentHolders(target.current)];
    const change = { role: target.key, lost: nobody(), gained: nobody() };
    for (let word = 0; word < old.length; word++) {
      if (old[word] === current[word]) continue;
      for (let bit = word * BITS_PER_WORD; bit < (word + 1) * BITS_PER_WORD; bit++) {
        const holds = has(current, bit);
        if (holds !== has(old, bit)) change[holds ? "gained" : "lost"].roles.push(keys[bit]?.key ?? "");
      }
    }
    for (const [who, had, held] of newcomers) record(change, who, hasAny(old, had), hasAny(current, held));
    return change;
  });
}

/** A new user manages what the highest of the default roles manages. */
function highestDefault(roles: Roles): Role | undefined {
  const levelled = roles.filter((role) => role.default && role.level !== undefined);
  return levelled.sort(
    (a, b) => (b.level ?? 0) - (a.level ?? 0) || Number(!a.managesPeers) - Number(!b.managesPeers),
  )[0];
}

/** What `managementChanges` leaves out: new users, replaced keys, and managing a role that is added or removed. */
function manageableChanges(before: Roles, after: Roles, keys: RoleKeyPair[]): RoleCheckChange[] {
  const manages = (roles: Roles, manager?: Role, target?: Role): boolean =>
    manager !== undefined && target !== undefined && canManage(roles, manager, target);
  const managers = keys.filter(({ old, current }) => old?.level !== undefined || current?.level !== undefined);
  const replaced = managers.filter(
    ({ key, old, current }) => (old?.key ?? key) !== key || (current?.key ?? key) !== key,
  );
  const [oldDefault, currentDefault] = [highestDefault(before), highestDefault(after)];

  return keys.map((target) => {
    const { key, current } = target;
    const old = formerRole(before, target);
    const change = { role: key, lost: nobody(), gained: nobody() };
    for (const manager of old?.key === key && current?.key === key ? replaced : managers) {
      const can = manages(after, manager.current, current);
      if (can !== manages(before, manager.old, old)) change[can ? "gained" : "lost"].roles.push(manager.key);
    }
    record(change, "newUser", manages(before, oldDefault, old), manages(after, currentDefault, current));
    return change;
  });
}

/** All that can affect a role check. It lists what to leave out, so that a new role field counts by default. */
const shapeOf = memoize((roles: Roles) =>
  JSON.stringify(roles.map(({ name, description, useCases, risk, grantsAll, ...rest }) => rest)),
);

const changesBetween = memoize((before: Roles) =>
  memoize((after: Roles) => {
    if (before === after || shapeOf(before) === shapeOf(after)) return { heldRoles: [], manageable: [] };
    const keys = keysOf(before, after);
    return {
      heldRoles: heldRoleChanges(before, after, keys).filter(affectsAnybody),
      manageable: manageableChanges(before, after, keys).filter(affectsAnybody),
    };
  }),
);

export function roleCheckChanges(before: Roles, after: Roles): Record<"heldRoles" | "manageable", RoleCheckChange[]> {
  return changesBetween(before)(after);
}
