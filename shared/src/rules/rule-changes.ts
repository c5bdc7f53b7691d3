import { type Location, locationKey } from "../access/locations";
import { groupBy } from "../collections";
import type { Matrix, Rule } from "../matrix/schema";
import { isGlobal } from "../members/member-locations";
import type { MemberSnapshot } from "../members/snapshot";
import { memoize } from "../memoize";
import { openViolationsOf } from "./evaluate";
import { loosenings } from "./loosenings";
import { isCoveredBy } from "./select";
import { violationBySets } from "./separation";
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

const EVERYWHERE: Location[] = [{}];

/** Where the role set breaks the rule, or else the violation's own role or member. */
const locationsIn = ({ locations, locationsBySet }: Violation, set = -1): Location[] =>
  locationsBySet?.get(set) ?? locations ?? EVERYWHERE;

const setsIn = memoize(({ people }: Violation) => new Set(people?.roleSets));

/** Removes from `violations` what is already in `others`, at the same location and with at least the same severity. */
function subtractViolations(violations: Violation[], others: Violation[], snapshot: MemberSnapshot): Violation[] {
  const ruleId = ({ type, key }: Rule): string => `${type}\n${key}`;
  const idOf = ({ rule, role, member, items }: Violation): string =>
    [ruleId(rule), role, member?.id, rule.type.startsWith("separate") ? "" : items[0]].join("\n");
  const holds = (other: Violation, { rule, items }: Violation): boolean =>
    (isError(other.rule) || !isError(rule)) && includesAll(other.items, items);

  const same = new Set(others);
  const fresh = violations.filter((violation) => !same.has(violation));
  const byId = groupBy(fresh.length > 0 ? others : [], idOf);
  return fresh.flatMap((violation) => {
    const known = (byId.get(idOf(violation)) ?? []).filter((other) => holds(other, violation));
    if (known.length === 0) return violation;
    const newLocations = (set?: number): Location[] => {
      const old = known
        .filter((other) => set === undefined || setsIn(other).has(set))
        .flatMap((other) => locationsIn(other, set));
      if (old.some(isGlobal)) return [];
      const keys = new Set(old.map(locationKey));
      return locationsIn(violation, set).filter((location) => !keys.has(locationKey(location)));
    };
    if (violation.people) {
      const bySet = violation.people.roleSets.map((set): [number, Location[]] => [set, newLocations(set)]);
      return violationBySets(violation, bySet, snapshot) ?? [];
    }
    const locations = newLocations();
    return locations.length === 0 ? [] : { ...violation, ...(violation.locations && { locations }) };
  });
}

function weakeningsOf(
  before: Matrix,
  after: Matrix,
  open: Violation[],
  snapshot: MemberSnapshot,
  today: string,
  now: number,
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
    subtractViolations(openViolationsOf({ ...after, rules }, snapshot, today, now), open, snapshot),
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
  now = Date.now(),
): RuleEvaluation {
  const open = openViolationsOf(after, snapshot, today, now);
  return {
    open,
    added: subtractViolations(open, openViolationsOf(before, snapshot, today, now), snapshot),
    weakenings: weakeningsOf(before, after, open, snapshot, today, now),
  };
}

export function blockersOf({ added }: Pick<RuleEvaluation, "added">): Violation[] {
  return added.filter(({ rule }) => isError(rule));
}
