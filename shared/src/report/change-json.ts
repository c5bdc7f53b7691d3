import { gains } from "../compare/change";
import type { PackedMemberSelection } from "../compare/impact";
import { newcomerCountsOf } from "../compare/newcomers";
import type { BrokenRule, Diff } from "../result-types";
import { describeWithOffenders } from "../rules/offenders";
import type { Violation } from "../rules/violation";
import type { ChangeAnalysis } from "./change-analysis";

export function summaryJson({ comparison, impact }: ChangeAnalysis): Diff["summary"] {
  const newcomers = newcomerCountsOf(comparison);
  return {
    cellsChanged: comparison.cells.length,
    membersLosing: impact.losing,
    membersGaining: impact.gaining,
    // Left out when all are zero, so that scripts which compare the whole summary keep working.
    ...(Object.values(newcomers).some(Boolean) && newcomers),
  };
}

/** The two lists of members can be larger than memory, so they are generated lazily and can be read only once. */
type LazyDiff = Omit<Diff, "cohorts" | "kept"> & { [List in "cohorts" | "kept"]: Iterable<Diff[List][number]> };

function* mapLazily<From, To>(items: Iterable<From>, map: (item: From) => To): Generator<To> {
  for (const item of items) yield map(item);
}

export function lazyChangeJson(analysis: ChangeAnalysis): LazyDiff {
  const { comparison, impact, membersOf, pairsOf, isScoped, cohorts, after, snapshot, rules } = analysis;
  const idsOf = (people: PackedMemberSelection): string[] => membersOf(people).map(({ id }) => id);
  const violationJson = (violation: Violation): BrokenRule => ({
    rule: violation.rule.key,
    severity: violation.rule.severity ?? "error",
    message: describeWithOffenders(snapshot, after, violation),
  });
  const { scopes, ...changes } = comparison;
  return {
    summary: summaryJson(analysis),
    ...changes,
    ...(isScoped && { scopes }),
    visitor: comparison.visitor.map((change) => ({ ...change, public: gains(change.change) })),
    cohorts: mapLazily(cohorts(), (cohort) => ({
      members: idsOf(cohort),
      ...(isScoped && { locations: pairsOf(cohort).map(({ member, scope }) => ({ member: member.id, scope })) }),
      changes: cohort.changes,
    })),
    kept: mapLazily(impact.kept, (kept) => ({ resource: kept.resource, through: kept.through, members: idsOf(kept) })),
    violations: rules.added.map(violationJson),
    weakenings: rules.weakenings.map(({ rule, causes, violations }) => ({
      rule: rule.key,
      causes,
      violations: violations.map(violationJson),
    })),
  };
}

export function changeJson(analysis: ChangeAnalysis): Diff {
  const diff = lazyChangeJson(analysis);
  return { ...diff, cohorts: [...diff.cohorts], kept: [...diff.kept] };
}
