import { ALLOW, DENY } from "../access/access-codes";
import { holdingsOf, sameAccessGroups } from "../access/holdings";
import { resolverOf } from "../access/resolver";
import { describeAccess } from "../access/sentences";
import { ensure, groupBy } from "../collections";
import { setAccess } from "../edits/set-access";
import { nameOf } from "../matrix/lookup";
import type { Matrix, Resource } from "../matrix/schema";
import { memoize } from "../memoize";
import { listOf } from "../text/words";
import type { LintCheck } from "./finding";

/** A resource that a lower role has and a higher role lacks. The roles are given by position. */
interface Gap {
  higher: number;
  lower: number;
  resource: Resource;
}

const MIN_HELD = 5;
const MAX_GAPS = 3;
const MAX_TIMES_LARGER = 4;

function gapsByInheritance(matrix: Matrix): Gap[] {
  const resolver = resolverOf(matrix);
  const row = resolver.newRow();
  return matrix.resources.flatMap((resource) => {
    resolver.fill(row, resource);
    return Object.keys(resource.cells).flatMap((key) => {
      const higher = resolver.positionOf(key);
      const parents = resolver.hierarchy.parents[higher] ?? [];
      return parents
        .filter((lower) => !resolver.codes.covers(row[higher] ?? DENY, row[lower] ?? DENY))
        .map((lower) => ({ higher, lower, resource }));
    });
  });
}

/** Finds what a role lacks although a role of a lower level has it. For each such access, it names one lower role. */
export const gapsByLevel = memoize((matrix: Matrix): Gap[] => {
  const resolver = resolverOf(matrix);
  const levelled = [...matrix.roles.keys()].filter((at) => matrix.roles[at]?.level !== undefined);
  const tiers = [...groupBy(levelled, (at) => matrix.roles[at]?.level ?? 0)]
    .sort(([a], [b]) => a - b)
    .map(([, tier]) => tier);
  const row = resolver.newRow();
  const gaps: Gap[] = [];
  for (const resource of tiers.length > 1 ? matrix.resources : []) {
    resolver.fill(row, resource);
    const below = new Map<number, number>();
    for (const tier of tiers) {
      for (const higher of tier)
        for (const [code, lower] of below)
          if (!resolver.codes.covers(row[higher] ?? DENY, code)) gaps.push({ higher, lower, resource });
      for (const at of tier) if (row[at] !== DENY && !matrix.roles[at]?.anonymous) below.set(row[at] ?? DENY, at);
    }
  }
  return gaps;
});

/** A role that has nearly all of another's access, and clearly more besides, was most likely meant to have all of it. */
function gapsByCoverage(matrix: Matrix): Gap[] {
  const { codes } = resolverOf(matrix);
  const holdings = holdingsOf(matrix);
  const holders = new Map<Resource, number[]>();
  for (const [position, held] of holdings.entries())
    for (const resource of held.keys()) ensure(holders, resource, () => []).push(position);

  const isPerScope = holdings.map((held) => [...held.keys()].every(({ scope }) => scope !== undefined));

  // Roles with the same access would each give the same answer.
  const distinct = new Set(sameAccessGroups(matrix).map(([first]) => first));
  return holdings.flatMap((held, lower) => {
    if (!distinct.has(lower)) return [];
    // A role with only conditional access, such as a project's owner, is tied to records and has no place in an order
    // of seniority.
    if (held.size < MIN_HELD || ![...held.values()].includes(ALLOW)) return [];
    const tolerated = Math.min(MAX_GAPS, Math.max(1, Math.floor(held.size / 6)));
    const rarestFirst = [...held].sort(([a], [b]) => (holders.get(a)?.length ?? 0) - (holders.get(b)?.length ?? 0));
    // A role that lacks at most `tolerated` of these resources must have one of the `tolerated + 1` rarest, so only
    // their holders are tried.
    const candidates = new Set<number>();
    for (const [resource] of rarestFirst.slice(0, tolerated + 1))
      for (const holder of holders.get(resource) ?? []) candidates.add(holder);
    return [...candidates].flatMap((higher) => {
      const theirs = holdings[higher] ?? held;
      // A role that has thousands of things covers a small one by chance.
      if (theirs.size < held.size || theirs.size > held.size * MAX_TIMES_LARGER) return [];
      // Nobody is promoted from a role in one project to a role for the whole site.
      if (isPerScope[lower] && !isPerScope[higher]) return [];
      const gaps: Gap[] = [];
      for (const [resource, code] of rarestFirst)
        if (!codes.covers(theirs.get(resource) ?? DENY, code) && gaps.push({ higher, lower, resource }) > tolerated)
          return [];
      if (gaps.length === 0) return [];
      const extras = [...theirs].filter(([resource, code]) => !codes.covers(held.get(resource) ?? DENY, code)).length;
      return extras > gaps.length ? gaps : [];
    });
  });
}

export const higherRoleLacks: LintCheck = {
  name: "higher-role-lacks",
  title: "A higher role lacks what a lower one has",
  severity: "warning",
  explanation:
    "A role is higher if it inherits from the other, has a higher level, or has nearly all of its access and more. Someone who is promoted loses this.",
  run(matrix) {
    const resolver = resolverOf(matrix);
    const gaps = [...gapsByInheritance(matrix), ...gapsByLevel(matrix), ...gapsByCoverage(matrix)].filter(
      ({ lower }) => !matrix.roles[lower]?.anonymous,
    );
    return [...groupBy(gaps, ({ higher, resource }) => `${higher} ${resource.key}`).values()].flatMap(
      ([first, ...more]) => {
        const role = first && matrix.roles[first.higher];
        if (!first || !role) return [];
        const { resource } = first;
        const lower = [...new Set([first, ...more].map((gap) => gap.lower))]
          .sort((a, b) => a - b)
          .flatMap((at) => matrix.roles[at] ?? []);
        const keys = lower.map(({ key }) => key);
        const [own, theirs] = [resolver.accessOf([role.key], resource), resolver.accessOf(keys, resource)];
        const cell = { role: role.key, resource: resource.key };
        return {
          ...cell,
          basis: [own, theirs],
          message: `${nameOf(resource)} is ${describeAccess(matrix, own)} for ${nameOf(role)}, but ${describeAccess(matrix, theirs)} for ${listOf(lower.map(nameOf), "and", 4)}.`,
          fix: {
            label: `Give it to ${nameOf(role)} too`,
            edits: () => setAccess(matrix, [{ ...cell, access: resolver.accessOf([role.key, ...keys], resource) }]),
          },
        };
      },
    );
  },
};
