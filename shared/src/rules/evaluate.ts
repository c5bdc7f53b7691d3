import { ALLOW, DENY } from "../access/access-codes";
import { type Resolver, resolverOf } from "../access/resolver";
import { ensure } from "../collections";
import { findByKey } from "../matrix/lookup";
import type { Matrix, Resource, Rule } from "../matrix/schema";
import type { MemberSnapshot } from "../members/snapshot";
import { memoize } from "../memoize";
import { isCoveredBy } from "./select";
import { type SeparationRule, separationViolations } from "./separation";
import { isExcepted, type Violation } from "./violation";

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

/** For one row, so that an edit judges only the rows that it changed. */
const rowJudge = memoize((resolver: Resolver) =>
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

/** Only an earlier version's rule can name a resource that is gone, and then nobody has it. */
function missingViolations(matrix: Matrix, rule: Rule): Violation[] {
  if (rule.type !== "always") return [];
  const missing = rule.resources.filter((key) => !findByKey(matrix.resources, key));
  return missing.flatMap((key) => rule.roles.map((role) => ({ rule, role, items: [key] })));
}

const isOpen = ({ rule, role, items }: Violation, today: string): boolean =>
  !isExcepted(rule, (exception) => exception.role === role, items, today);

/** The violations that no exception covers. The review, publishing and lint all ask here. */
export function openViolationsOf(matrix: Matrix, snapshot: MemberSnapshot, today: string): Violation[] {
  if (matrix.rules.length === 0) return [];
  const resolver = resolverOf(matrix);
  const judgeRow = rowJudge(resolver)(matrix.rules);
  const covered = new Map<Rule, Resource[]>();
  const inCells = matrix.rules.flatMap((rule) => missingViolations(matrix, rule));
  for (const resource of matrix.resources) {
    const { separatedBy, violations } = judgeRow(resource);
    for (const rule of separatedBy) ensure(covered, rule, () => []).push(resource);
    for (const violation of violations) inCells.push(violation);
  }
  return [
    ...inCells.filter((violation) => isOpen(violation, today)),
    ...matrix.rules
      .filter(isSeparation)
      .flatMap((rule) => separationViolations(resolver, rule, covered.get(rule) ?? [], snapshot, today)),
  ];
}

const NOBODY: MemberSnapshot = { roleSets: [], named: [] };
const rowsCovered = memoize((resources: readonly Resource[]) =>
  memoize((rule: Rule) => resources.filter((resource) => isCoveredBy(rule, resource))),
);

/** Those of the open violations that are a role's and concern one row, without judging the others: what the grid shows. */
export function violationsInRow(matrix: Matrix, resource: Resource, today: string): Violation[] {
  const resolver = resolverOf(matrix);
  const { separatedBy, violations } = rowJudge(resolver)(matrix.rules)(resource);
  return [
    ...violations.filter((violation) => isOpen(violation, today)),
    ...separatedBy
      .flatMap((rule) => separationViolations(resolver, rule, rowsCovered(matrix.resources)(rule), NOBODY, today))
      .filter(({ items }) => items.includes(resource.key)),
  ];
}
