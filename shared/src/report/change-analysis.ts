import { type Cohort, eachCohort } from "../compare/cohorts";
import { type Comparison, compareMatrices } from "../compare/compare";
import { type Impact, impactOf, type PackedMemberSelection } from "../compare/impact";
import { newcomerCountsOf, newcomersInWords } from "../compare/newcomers";
import type { Matrix } from "../matrix/schema";
import { hasScopes } from "../matrix/scopes";
import type { Member, MemberGroup } from "../members/member";
import { type MemberLocation, ownLocation } from "../members/member-locations";
import { locationsIn } from "../members/selection";
import type { MemberSnapshot } from "../members/snapshot";
import { snapshotOf } from "../rules/offenders";
import { evaluateRuleChanges, type RuleEvaluation } from "../rules/rule-changes";
import { dayOf } from "../text/day";
import { count } from "../text/words";
import { otherChangesInWords } from "./check-changes";

/** A change, with the members and rules that it affects. Every report is written from this. */
export interface ChangeAnalysis {
  hasMembers: boolean;
  /** Whether either version has scopes. */
  isScoped: boolean;
  /** The time at which assignments are judged. */
  now: number;
  comparison: Comparison;
  before: Matrix;
  after: Matrix;
  impact: Impact;
  membersOf(people: PackedMemberSelection): Member[];
  /** The same pair is always the same object. */
  pairsOf(people: PackedMemberSelection): MemberLocation[];
  cohorts(): Iterable<Cohort>;
  snapshot: MemberSnapshot<MemberGroup>;
  rules: RuleEvaluation;
}

export function analyseChange(
  before: Matrix,
  after: Matrix,
  members: readonly Member[] | undefined,
  now = Date.now(),
): ChangeAnalysis {
  const snapshot = snapshotOf(members ?? [], before, after);
  const { roleSets: sets } = snapshot;
  const impact = impactOf(before, after, sets, now);
  const knownPairs = new Array<MemberLocation[] | undefined>(impact.table.sets.length).fill(undefined);
  const pairsAt = (location: number): MemberLocation[] => {
    const [group, scope = {}] = [sets[impact.table.sets[location] ?? 0], impact.table.scopes[location]];
    knownPairs[location] ??= group?.members.map((member) => ({ member, scope: ownLocation(group, scope, member) }));
    return knownPairs[location] ?? [];
  };
  return {
    before,
    after,
    hasMembers: members !== undefined,
    isScoped: hasScopes(before) || hasScopes(after),
    now,
    comparison: compareMatrices(before, after),
    impact,
    snapshot,
    rules: evaluateRuleChanges(before, after, snapshot, dayOf(), now),
    membersOf({ roleSets }): Member[] {
      const found: Member[] = [];
      for (const position of roleSets) for (const member of sets[position]?.members ?? []) found.push(member);
      return found;
    },
    pairsOf(people): MemberLocation[] {
      const found: MemberLocation[] = [];
      for (const location of locationsIn(people)) for (const pair of pairsAt(location)) found.push(pair);
      return found;
    },
    cohorts: () => eachCohort(impact),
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
