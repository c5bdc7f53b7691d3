import { gains, loses } from "@rolegrid/shared/compare/change";
import { type Comparison, compareMatrices } from "@rolegrid/shared/compare/compare";
import { type Impact, impactOf } from "@rolegrid/shared/compare/impact";
import type { Edit } from "@rolegrid/shared/edits/edit";
import { editsBetween } from "@rolegrid/shared/edits/edits-between";
import { memoize } from "@rolegrid/shared/memoize";
import { judgeChange, type RuleVerdict } from "@rolegrid/shared/rules/judge-change";
import { dayOf } from "@rolegrid/shared/text/day";
import type { Subject } from "./replica";

/** How many lose and gain: people where members are loaded, otherwise roles. */
export interface Headline {
  losing: number;
  gaining: number;
  one: string;
  many: string;
  rulesBroken: number;
}

interface Analysis {
  edits: Edit[];
  comparison: Comparison;
  impact: Impact;
  verdict: Omit<RuleVerdict, "open">;
  headline: Headline;
}

export const analyse = memoize(({ before, after, crowd }: Subject): Analysis => {
  const comparison = compareMatrices(before, after);
  const impact = impactOf(before, after, crowd.roleSets);
  const { added, weakenings } = judgeChange(before, after, crowd, dayOf());
  const roles = (applies: typeof loses): number =>
    new Set(comparison.cells.filter(({ change }) => applies(change)).map(({ role }) => role)).size;
  const affected =
    crowd.roleSets.length > 0
      ? { losing: impact.losing, gaining: impact.gaining, one: "person", many: "people" }
      : { losing: roles(loses), gaining: roles(gains), one: "role", many: "roles" };
  const headline = { ...affected, rulesBroken: new Set(added.map(({ rule }) => rule)).size };
  return { edits: editsBetween(before, after), comparison, impact, verdict: { added, weakenings }, headline };
});
