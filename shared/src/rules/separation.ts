import { DENY } from "../access/access-codes";
import { reachedFrom } from "../access/hierarchy";
import type { Location } from "../access/locations";
import { type Resolver, resolverOf } from "../access/resolver";
import { ensure, sumOf, unique } from "../collections";
import type { Matrix, Resource, Rule, RuleException } from "../matrix/schema";
import { type LocationTable, locationTableOf } from "../members/location-table";
import { heldRolesOf, type Member, roleSetKey } from "../members/member";
import { isGlobal } from "../members/member-locations";
import type { RoleCounter } from "../members/role-combinations";
import type { MemberSnapshot } from "../members/snapshot";
import { memoize } from "../memoize";
import { counterForResources, counterForRoles, type Offences, offencesIn } from "./separated-locations";
import { isExcepted, type Violation } from "./violation";

export type SeparationRule = Extract<Rule, { type: "separate-roles" | "separate-resources" }>;

/** The keys that a rule separates, and for each role a bit mask of those that it has. */
interface Holdings {
  keys: string[];
  masks: bigint[];
}

function holdingsFor(resolver: Resolver, rule: SeparationRule, covered: readonly Resource[]): Holdings {
  const masks = resolver.roles.map(() => 0n);
  const row = resolver.newRow();
  const keys = rule.type === "separate-roles" ? [...new Set(rule.roles)] : covered.map(({ key }) => key);
  for (const [index, key] of keys.entries()) {
    const bit = 1n << BigInt(index);
    const descendants =
      rule.type === "separate-roles" ? reachedFrom([resolver.positionOf(key)], resolver.hierarchy.children) : undefined;
    if (!descendants) resolver.fill(row, covered[index]);
    for (const [position, mask] of masks.entries())
      if (descendants ? descendants.has(position) : row[position] !== DENY) masks[position] = mask | bit;
  }
  return { keys, masks };
}

function hasMoreBits(mask: bigint, than: number): boolean {
  let rest = mask;
  for (let cleared = 0; cleared < than && rest !== 0n; cleared++) rest &= rest - 1n;
  return rest !== 0n;
}

/** For each role set, its size without the members that an exception names. */
const unnamedSizesOf = memoize(({ roleSets, named }: MemberSnapshot): number[] => {
  const namedIn = new Map<string, number>();
  for (const id of named.map((member) => roleSetKey(heldRolesOf(member)))) namedIn.set(id, (namedIn.get(id) ?? 0) + 1);
  return roleSets.map((set) => set.size - (namedIn.size > 0 ? (namedIn.get(roleSetKey(set)) ?? 0) : 0));
});

/** The violation of these role sets, given where each breaks the rule. Undefined if they have no members but named ones. */
export function violationBySets(
  { rule, items }: Pick<Violation, "rule" | "items">,
  locations: Iterable<[number, Location[]]>,
  snapshot: MemberSnapshot,
): Violation | undefined {
  const sizes = unnamedSizesOf(snapshot);
  const found = [...locations].filter(([set, scopes]) => scopes.length > 0 && (sizes[set] ?? 0) > 0);
  if (found.length === 0) return undefined;
  const roleSets = found.map(([set]) => set);
  const locationsBySet = new Map(found.filter(([, scopes]) => !scopes.some(isGlobal)));
  const people = { roleSets, size: sumOf(roleSets, (set) => sizes[set] ?? 0) };
  return { rule, items, people, ...(locationsBySet.size > 0 && { locationsBySet }) };
}

/** A role that counts at a location, and the separated keys that it gives there. */
interface HeldRole {
  position: number;
  mask: bigint;
}

/** One rule over the rows that it covers. */
interface Separation {
  resolver: Resolver;
  rule: SeparationRule;
  covered: readonly Resource[];
  counter: RoleCounter;
  /** The scope of each of the counter's cases. */
  scopes: (string | undefined)[];
  today: string;
}

function findViolations(
  { resolver, rule, covered, counter, scopes, today }: Separation,
  snapshot: MemberSnapshot,
  now: number,
): Violation[] {
  const { keys, masks } = holdingsFor(resolver, rule, covered);
  const max = rule.max ?? 1;
  const itemsByMask = new Map<bigint, string[]>();
  const itemsOf = (mask: bigint): string[] =>
    ensure(itemsByMask, mask, () => {
      const bits = mask.toString(2);
      return keys.filter((_, index) => bits[bits.length - 1 - index] === "1");
    });
  const reachedByCases = new Map<number, bigint>();
  const reachedIn = (cases: number): bigint =>
    keys.reduce(
      (sum, _, index) => (cases & (1 << scopes.indexOf(covered[index]?.scope)) ? sum | (1n << BigInt(index)) : sum),
      0n,
    );
  const heldRole = (key: string, cases: number): HeldRole => {
    const position = resolver.positionOf(key);
    return { position, mask: (masks[position] ?? 0n) & ensure(reachedByCases, cases, () => reachedIn(cases)) };
  };
  /** A role's exception covers its holders too, as long as they have no more than it names. */
  const isThrough = (role: string, held: readonly HeldRole[]): boolean =>
    held.some(({ position, mask }) => resolver.roles[position]?.key === role && hasMoreBits(mask, max));
  /** The separated keys that these roles hold together, or undefined if that does not break the rule. */
  const brokenBy = (held: readonly HeldRole[], id?: string): string[] | undefined => {
    const mask = held.reduce((sum, role) => sum | role.mask, 0n);
    if (!hasMoreBits(mask, max)) return undefined;
    const isFor = ({ role, member }: RuleException): boolean =>
      role === undefined ? member === id : isThrough(role, held);
    return isExcepted(rule, isFor, itemsOf(mask), today) ? undefined : itemsOf(mask);
  };
  const offencesOf = (table: LocationTable, id?: string): Offences =>
    offencesIn(table, counter, heldRole, (held) => brokenBy(held, id));
  const violationsBy = (member: Member): Violation[] =>
    Array.from(offencesOf(locationTableOf([{ ...member, size: 1 }], now), member.id), ([items, bySet]) => {
      const locations = bySet.get(0) ?? [];
      return { rule, member, items, ...(!locations.some(isGlobal) && { locations }) };
    });

  return [
    ...resolver.roles.flatMap(({ key }, position) => {
      const items = brokenBy([{ position, mask: masks[position] ?? 0n }]);
      return items ? { rule, role: key, items } : [];
    }),
    ...snapshot.named.flatMap(violationsBy),
    ...[...offencesOf(locationTableOf(snapshot.roleSets, now))].flatMap(
      ([items, bySet]) => violationBySets({ rule, items }, bySet, snapshot) ?? [],
    ),
  ];
}

interface RecentResult extends Separation {
  tables: LocationTable[];
  violations: Violation[];
}

/** Caches recent results, because most edits leave a rule's rows unchanged and scanning the members is slow. */
const recentResults = memoize((_resolver: Resolver) =>
  memoize((_snapshot: MemberSnapshot) => memoize((_rule: Rule): RecentResult[] => [])),
);
const namedSetsOf = memoize(({ named }: MemberSnapshot) => named.map((member) => ({ ...member, size: 1 })));
const areSame = <Item>(a: readonly Item[], b: readonly Item[]): boolean =>
  a.length === b.length && a.every((item, at) => item === b[at]);

/** Members are judged at each of their locations, with the assignments that are in force at `now`. */
export function separationViolations(
  matrix: Matrix,
  rule: SeparationRule,
  covered: readonly Resource[],
  snapshot: MemberSnapshot,
  today: string,
  now: number,
): Violation[] {
  const resolver = resolverOf(matrix);
  const isOfRoles = rule.type === "separate-roles";
  const scopes = isOfRoles ? [undefined] : unique(covered.map(({ scope }) => scope));
  const counter = isOfRoles ? counterForRoles(matrix) : counterForResources(matrix, scopes);
  // A table is replaced when one of its assignments ends.
  const tables = [snapshot.roleSets, namedSetsOf(snapshot)].map((sets) => locationTableOf(sets, now));
  const known = recentResults(resolver)(snapshot)(rule);
  const same = known.find(
    (old) =>
      old.today === today &&
      old.counter.id === counter.id &&
      areSame(old.tables, tables) &&
      areSame(old.covered, covered),
  );
  if (same) return same.violations;
  const separation = { resolver, rule, covered, counter, scopes, today };
  const violations = findViolations(separation, snapshot, now);
  // Keep two results: one for a draft's base version and one for the draft.
  known.splice(1, 1, { ...separation, tables, violations });
  return violations;
}
