import { type Cohort, eachCohort } from "../compare/cohorts";
import { type Comparison, compareMatrices } from "../compare/compare";
import { type Impact, impactOf, type PackedPeople } from "../compare/impact";
import { newcomerCountsOf, newcomersInWords } from "../compare/newcomers";
import type { Matrix } from "../matrix/schema";
import type { Member } from "../members/member";
import { type Census, censusOf } from "../rules/census";
import { judgeChange, type RuleVerdict } from "../rules/judge-change";
import { dayOf } from "../text/day";
import { count } from "../text/words";
import { otherChangesInWords } from "./check-changes";

/** A change in numbers, for which nobody's name is needed. */
export interface ChangeCounts {
  hasMembers: boolean;
  comparison: Comparison;
  impact: Pick<Impact, "losing" | "gaining">;
}

/** A change with its people: what every report is written from. */
export interface ChangeStory extends ChangeCounts {
  before: Matrix;
  after: Matrix;
  impact: Impact;
  membersOf(people: PackedPeople): Member[];
  cohorts(): Iterable<Cohort>;
  census: Census;
  rules: RuleVerdict;
}

export function storyOf(before: Matrix, after: Matrix, members: readonly Member[] | undefined): ChangeStory {
  const census = censusOf(members ?? [], before, after);
  const { sets } = census;
  const impact = impactOf(before, after, sets);
  return {
    before,
    after,
    hasMembers: members !== undefined,
    comparison: compareMatrices(before, after),
    impact,
    census,
    rules: judgeChange(before, after, census.crowd, dayOf()),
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

export function headlineOf({ comparison, impact, hasMembers }: ChangeCounts): string {
  return [
    `${count(comparison.cells.length, "cell changes", "cells change")}.`,
    hasMembers && impactInWords(impact.losing, impact.gaining),
    newcomersInWords(newcomerCountsOf(comparison)),
    otherChangesInWords(comparison),
  ]
    .filter(Boolean)
    .join(" ");
}
