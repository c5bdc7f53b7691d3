import { DENY } from "../access/access-codes";
import { reachedFrom } from "../access/hierarchy";
import type { Resolver } from "../access/resolver";
import { ensure } from "../collections";
import type { MemberSelection } from "../compare/impact";
import type { Resource, Rule, RuleException } from "../matrix/schema";
import { sortedRoles } from "../members/member";
import type { MemberSnapshot } from "../members/snapshot";
import { memoize } from "../memoize";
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

/** For each role set, its role positions, and its size without the members that an exception names. */
const setsOf = memoize((resolver: Resolver) =>
  memoize(({ roleSets, named }: MemberSnapshot) => {
    const namedIn = new Map<string, number>();
    for (const id of named.map(({ roles }) => sortedRoles(roles).join("\n")))
      namedIn.set(id, (namedIn.get(id) ?? 0) + 1);
    return roleSets.map(({ roles, size }) => ({
      positions: roles.map((key) => resolver.positionOf(key)),
      size: size - (namedIn.size > 0 ? (namedIn.get(roles.join("\n")) ?? 0) : 0),
    }));
  }),
);

function findViolations(
  resolver: Resolver,
  rule: SeparationRule,
  { keys, masks }: Holdings,
  snapshot: MemberSnapshot,
  today: string,
): Violation[] {
  const max = rule.max ?? 1;
  const itemsByMask = new Map<bigint, string[]>();
  const itemsOf = (mask: bigint): string[] =>
    ensure(itemsByMask, mask, () => {
      const bits = mask.toString(2);
      return keys.filter((_, index) => bits[bits.length - 1 - index] === "1");
    });
  const maskOf = (positions: readonly number[]): bigint => positions.reduce((sum, at) => sum | (masks[at] ?? 0n), 0n);
  /** A role's exception covers its holders too, as long as they have no more than it names. */
  const isThrough = (role: string, positions: readonly number[]): boolean =>
    positions.some((at) => resolver.roles[at]?.key === role && hasMoreBits(masks[at] ?? 0n, max));
  /** The separated keys that these roles hold together, or undefined if that does not break the rule. */
  const brokenBy = (positions: readonly number[], id?: string): string[] | undefined => {
    const mask = maskOf(positions);
    if (!hasMoreBits(mask, max)) return undefined;
    const isFor = ({ role, member }: RuleException): boolean =>
      role === undefined ? member === id : isThrough(role, positions);
    return isExcepted(rule, isFor, itemsOf(mask), today) ? undefined : itemsOf(mask);
  };
  const violationsBy = (subject: Pick<Violation, "role" | "member">, keys: readonly string[]): Violation[] => {
    const items = brokenBy(
      keys.map((key) => resolver.positionOf(key)),
      subject.member?.id,
    );
    return items ? [{ rule, ...subject, items }] : [];
  };

  const groups = new Map<string[], MemberSelection>();
  for (const [index, { positions, size }] of setsOf(resolver)(snapshot).entries()) {
    const items = size > 0 && brokenBy(positions);
    if (!items) continue;
    const people = ensure(groups, items, (): MemberSelection => ({ roleSets: [], size: 0 }));
    people.roleSets.push(index);
    people.size += size;
  }
  return [
    ...resolver.roles.flatMap(({ key }) => violationsBy({ role: key }, [key])),
    ...snapshot.named.flatMap((member) => violationsBy({ member }, member.roles)),
    ...[...groups].map(([items, people]) => ({ rule, items, people })),
  ];
}

/** Caches recent results, because most edits leave a rule's rows unchanged and scanning the members is slow. */
const recentResults = memoize((_resolver: Resolver) =>
  memoize((_snapshot: MemberSnapshot) =>
    memoize((_rule: Rule): { covered: readonly Resource[]; today: string; violations: Violation[] }[] => []),
  ),
);

export function separationViolations(
  resolver: Resolver,
  rule: SeparationRule,
  covered: readonly Resource[],
  snapshot: MemberSnapshot,
  today: string,
): Violation[] {
  const known = recentResults(resolver)(snapshot)(rule);
  const same = known.find(
    (old) =>
      old.today === today &&
      old.covered.length === covered.length &&
      old.covered.every((row, at) => row === covered[at]),
  );
  if (same) return same.violations;
  const violations = findViolations(resolver, rule, holdingsFor(resolver, rule, covered), snapshot, today);
  // Keep two results: one for a draft's base version and one for the draft.
  known.splice(1, 1, { covered, today, violations });
  return violations;
}
