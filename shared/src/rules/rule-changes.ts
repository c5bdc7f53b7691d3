import { ensure, groupBy, sumOf } from "../collections";
import type { Matrix, Rule } from "../matrix/schema";
import type { MemberSnapshot } from "../members/snapshot";
import { openViolationsOf } from "./evaluate";
import { loosenings } from "./loosenings";
import { isCoveredBy } from "./select";
import { successorFinder } from "./successors";
import { includesAll, isError, type Violation } from "./violation";

interface Weakening {
  /** The rule before the change. */
  rule: Rule;
  /** Sentences that say how the rule became less strict. */
  causes: string[];
  /** The violations that the old rule would have reported, and the new one does not. */
  violations: Violation[];
}

export interface RuleEvaluation {
  /** The violations that the change introduces. Those of error rules block publishing. */
  added: Violation[];
  /** Every violation after the change that no exception covers, old ones too. */
  open: Violation[];
  weakenings: Weakening[];
}

/** Removes from `violations` those that are already in `others` with at least the same severity. */
function subtractViolations(violations: Violation[], others: Violation[], snapshot: MemberSnapshot): Violation[] {
  const ruleId = ({ type, key }: Rule): string => `${type}\n${key}`;
  const idOf = ({ rule, role, member, items }: Violation): string =>
    [ruleId(rule), role, member?.id, rule.type.startsWith("separate") ? "" : items[0]].join("\n");
  const holds = (other: Violation | undefined, { rule, items }: Violation): boolean =>
    other !== undefined && (isError(other.rule) || !isError(rule)) && includesAll(other.items, items);

  const same = new Set(others);
  const fresh = violations.filter((violation) => !same.has(violation));
  const byId = groupBy(fresh.length > 0 ? others : [], idOf);
  const bySet = new Map<string, Map<number, Violation>>();
  return fresh.flatMap((violation) => {
    const known = byId.get(idOf(violation)) ?? [];
    if (!violation.people) return holds(known[0], violation) ? [] : violation;
    const knownFor = ensure(
      bySet,
      idOf(violation),
      () => new Map(known.flatMap((other) => other.people?.roleSets.map((set) => [set, other] as const) ?? [])),
    );
    const roleSets = violation.people.roleSets.filter((set) => !holds(knownFor.get(set), violation));
    if (roleSets.length === 0) return [];
    const named = snapshot.named.filter(({ roles }) =>
      roleSets.some((set) => sameRoles(snapshot.roleSets[set]?.roles ?? [], roles)),
    );
    return {
      ...violation,
      people: { roleSets, size: sumOf(roleSets, (set) => snapshot.roleSets[set]?.size ?? 0) - named.length },
    };
  });
}

const sameRoles = (a: readonly string[], b: readonly string[]): boolean => includesAll(a, b) && includesAll(b, a);

function weakeningsOf(
  before: Matrix,
  after: Matrix,
  open: Violation[],
  snapshot: MemberSnapshot,
  today: string,
): Weakening[] {
  const loosened = loosenings(before, after, today);
  if (loosened.length === 0) return [];
  const successorOf = successorFinder(before, after);
  // Check the old rules against the new matrix, pinned to the resources that they covered before the change.
  const rules = loosened.map(({ rule }) =>
    "resources" in rule
      ? {
          ...rule,
          resources: before.resources
            .filter((row) => isCoveredBy(rule, row))
            .map((row) => (successorOf(row) ?? row).key),
        }
      : rule,
  );
  const passing = groupBy(
    subtractViolations(openViolationsOf({ ...after, rules }, snapshot, today), open, snapshot),
    ({ rule }) => rule.key,
  );
  return loosened.map((loosening) => ({ ...loosening, violations: passing.get(loosening.rule.key) ?? [] }));
}

/**
 * Finds the violations that a change adds and the rules that it weakens. A violation counts as old only if the earlier
 * matrix had it under its own rules, so a new rule must hold or come with exceptions.
 */
export function evaluateRuleChanges(
  before: Matrix,
  after: Matrix,
  snapshot: MemberSnapshot,
  today: string,
): RuleEvaluation {
  const open = openViolationsOf(after, snapshot, today);
  return {
    open,
    added: subtractViolations(open, openViolationsOf(before, snapshot, today), snapshot),
    weakenings: weakeningsOf(before, after, open, snapshot, today),
  };
}

export function blockersOf({ added }: Pick<RuleEvaluation, "added">): Violation[] {
  return added.filter(({ rule }) => isError(rule));
}
