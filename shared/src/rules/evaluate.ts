import { ALLOW, DENY } from "../access/access-codes";
import type { Location } from "../access/locations";
import type { LocatedHolder } from "../access/member-access";
import { type Resolver, resolverOf } from "../access/resolver";
import { ensure } from "../collections";
import { findByKey } from "../matrix/lookup";
import type { Matrix, Resource, Rule } from "../matrix/schema";
import type { MemberSnapshot } from "../members/snapshot";
import { memoize } from "../memoize";
import { isCoveredBy } from "./select";
import { type SeparationRule, separationViolations } from "./separation";
import { includesAll, isExcepted, type Violation } from "./violation";

type CellRule = Exclude<Rule, SeparationRule>;

const isSeparation = (rule: Rule): rule is SeparationRule =>
  rule.type === "separate-roles" || rule.type === "separate-resources";

function rolesBreaking(resolver: Resolver, rule: CellRule, row: Uint32Array): string[] {
  const listed = new Set(rule.roles);
  if (rule.type === "only")
    return resolver.roles.filter(({ key }, at) => row[at] !== DENY && !listed.has(key)).map(({ key }) => key);
  return [...listed].filter((key) =>
    rule.type === "never" ? row[resolver.positionOf(key)] !== DENY : row[resolver.positionOf(key)] !== ALLOW,
  );
}

/** Evaluates the rules for one row. Results are cached by row, so an edit evaluates only the rows that it changed. */
const rowEvaluator = memoize((resolver: Resolver) =>
  memoize((rules: readonly Rule[]) => {
    const row = resolver.newRow();
    return memoize((resource: Resource) => {
      const covering = rules.filter((rule) => isCoveredBy(rule, resource));
      if (covering.length > 0) resolver.fill(row, resource);
      const items = [resource.key];
      return {
        separatedBy: covering.filter(isSeparation),
        violations: covering.flatMap((rule): Violation[] =>
          isSeparation(rule) ? [] : rolesBreaking(resolver, rule, row).map((role) => ({ rule, role, items })),
        ),
      };
    });
  }),
);

/**
 * Violations of an `always` rule whose resource was deleted. This occurs when an old rule is checked against a newer
 * matrix.
 */
function missingViolations(matrix: Matrix, rule: Rule): Violation[] {
  if (rule.type !== "always") return [];
  const missing = rule.resources.filter((key) => !findByKey(matrix.resources, key));
  return missing.flatMap((key) => rule.roles.map((role) => ({ rule, role, items: [key] })));
}

const isOpen = ({ rule, role, items }: Violation, today: string): boolean =>
  !isExcepted(rule, (exception) => exception.role === role, items, today);

/** The violations that no exception covers. Reviews, publishing and lint all use this. */
export function openViolationsOf(
  matrix: Matrix,
  snapshot: MemberSnapshot,
  today: string,
  now = Date.now(),
): Violation[] {
  if (matrix.rules.length === 0) return [];
  const resolver = resolverOf(matrix);
  const evaluateRow = rowEvaluator(resolver)(matrix.rules);
  const covered = new Map<Rule, Resource[]>();
  const inCells = matrix.rules.flatMap((rule) => missingViolations(matrix, rule));
  for (const resource of matrix.resources) {
    const { separatedBy, violations } = evaluateRow(resource);
    for (const rule of separatedBy) ensure(covered, rule, () => []).push(resource);
    for (const violation of violations) inCells.push(violation);
  }
  return [
    ...inCells.filter((violation) => isOpen(violation, today)),
    ...matrix.rules
      .filter(isSeparation)
      .flatMap((rule) => separationViolations(matrix, rule, covered.get(rule) ?? [], snapshot, today, now)),
  ];
}

const NO_MEMBERS: MemberSnapshot = { roleSets: [], named: [] };
const rowsCovered = memoize((resources: readonly Resource[]) =>
  memoize((rule: Rule) => resources.filter((resource) => isCoveredBy(rule, resource))),
);

/** The open violations by roles in one row, for the grid. It avoids evaluating the rest of the matrix. */
export function violationsInRow(matrix: Matrix, resource: Resource, today: string): Violation[] {
  const resolver = resolverOf(matrix);
  const { separatedBy, violations } = rowEvaluator(resolver)(matrix.rules)(resource);
  return [
    ...violations.filter((violation) => isOpen(violation, today)),
    ...separatedBy
      .flatMap((rule) => separationViolations(matrix, rule, rowsCovered(matrix.resources)(rule), NO_MEMBERS, today, 0))
      .filter(({ items }) => items.includes(resource.key)),
  ];
}

/** Where one member or role set holds exactly a violation's items together. It is `[{}]` if they do so everywhere. */
export function locationsOfViolation(
  matrix: Matrix,
  { roles, scopedRoles }: LocatedHolder,
  { rule, items }: Pick<Violation, "rule" | "items">,
  now = Date.now(),
): Location[] {
  if (!isSeparation(rule)) return [];
  const snapshot = { roleSets: [{ roles, scopedRoles, size: 1 }], named: [] };
  const covered = rowsCovered(matrix.resources)(rule);
  return separationViolations(matrix, { ...rule, exceptions: [] }, covered, snapshot, "", now)
    .filter((found) => found.people && found.items.length === items.length && includesAll(found.items, items))
    .flatMap(({ locationsBySet }) => locationsBySet?.get(0) ?? [{}]);
}
