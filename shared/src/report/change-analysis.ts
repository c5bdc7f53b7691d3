import { type Cohort, eachCohort } from "../compare/cohorts";
import { type Comparison, compareMatrices } from "../compare/compare";
import { type Impact, impactOf, type PackedMemberSelection } from "../compare/impact";
import { newcomerCountsOf, newcomersInWords } from "../compare/newcomers";
import type { Matrix } from "../matrix/schema";
import type { Member, MemberGroup } from "../members/member";
import type { MemberSnapshot } from "../members/snapshot";
import { snapshotOf } from "../rules/offenders";
import { evaluateRuleChanges, type RuleEvaluation } from "../rules/rule-changes";
import { dayOf } from "../text/day";
import { count } from "../text/words";
import { otherChangesInWords } from "./check-changes";

/** A change, with the members and rules that it affects. Every report is written from this. */
export interface ChangeAnalysis {
  hasMembers: boolean;
  comparison: Comparison;
  before: Matrix;
  after: Matrix;
  impact: Impact;
  membersOf(people: PackedMemberSelection): Member[];
  cohorts(): Iterable<Cohort>;
  snapshot: MemberSnapshot<MemberGroup>;
  rules: RuleEvaluation;
}

export function analyseChange(before: Matrix, after: Matrix, members: readonly Member[] | undefined): ChangeAnalysis {
  const snapshot = snapshotOf(members ?? [], before, after);
  const { roleSets: sets } = snapshot;
  const impact = impactOf(before, after, sets);
  return {
    before,
    after,
    hasMembers: members !== undefined,
    comparison: compareMatrices(before, after),
    impact,
    snapshot,
    rules: evaluateRuleChanges(before, after, snapshot, dayOf()),
    membersOf({ roleSets }): Member[] {
      const found: Member[] = [];
      for (const position of roleSets) for (const member of sets[position]?.members ?? []) found.push(member);
      return found;
    },
    cohorts: () => eachCohort(impact, sets),
  };
}

export function impactInWords(losing: number, gaining: number): string {
  return `${count(losing, "person loses", "people lose")} access; ${count(gaining, "gains", "gain")}.`;
}

export function headlineOf({ comparison, impact, hasMembers }: ChangeAnalysis): string {
  return [
    `${count(comparison.cells.length, "cell changes", "cells change")}.`,
    hasMembers && impactInWords(impact.losing, impact.gaining),
    newcomersInWords(newcomerCountsOf(comparison)),
    otherChangesInWords(comparison),
  ]
    .filter(Boolean)
    .join(" ");
}
