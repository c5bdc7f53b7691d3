import { ALLOW, DENY } from "../access/access-codes";
import { holdingsOf } from "../access/holdings";
import { resolverOf } from "../access/resolver";
import { describeAccess } from "../access/sentences";
import { ensure, groupBy } from "../collections";
import { setAccess } from "../edits/set-access";
import { nameOf } from "../matrix/lookup";
import type { Matrix, Resource } from "../matrix/schema";
import { memoize } from "../memoize";
import { listOf } from "../text/words";
import type { Check } from "./finding";

/** By role position. */
interface Gap {
  higher: number;
  lower: number;
  resource: Resource;
}

const FEWEST_HELD = 5;
const MOST_GAPS = 3;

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

/** For each access found at a lower level, it names one role that has it. */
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

  return holdings.flatMap((held, lower) => {
    // A role without one plain allow is bound to records, such as a project's owner, and is no rung of a ladder.
    if (held.size < FEWEST_HELD || ![...held.values()].includes(ALLOW)) return [];
    const tolerated = Math.min(MOST_GAPS, Math.max(1, Math.floor(held.size / 6)));
    const rarestFirst = [...held].sort(([a], [b]) => (holders.get(a)?.length ?? 0) - (holders.get(b)?.length ?? 0));
    // With so few gaps, it must have one of these.
    const candidates = new Set(
      rarestFirst.slice(0, tolerated + 1).flatMap(([resource]) => holders.get(resource) ?? []),
    );
    return [...candidates].flatMap((higher) => {
      const theirs = holdings[higher] ?? held;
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

export const higherRoleLacks: Check = {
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
