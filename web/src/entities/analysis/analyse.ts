import { gains, loses } from "@rolegrid/shared/compare/change";
import { type Comparison, compareMatrices, directionsOf } from "@rolegrid/shared/compare/compare";
import { type Impact, impactOf } from "@rolegrid/shared/compare/impact";
import { type NewcomerCounts, newcomerCountsOf } from "@rolegrid/shared/compare/newcomers";
import type { Edit } from "@rolegrid/shared/edits/edit";
import { editsBetween } from "@rolegrid/shared/edits/edits-between";
import { memoize } from "@rolegrid/shared/memoize";
import { otherChangesInWords } from "@rolegrid/shared/report/check-changes";
import { evaluateRuleChanges, type RuleEvaluation } from "@rolegrid/shared/rules/rule-changes";
import { dayOf } from "@rolegrid/shared/text/day";
import type { WorkerInput } from "./worker-input";

/** How many lose and gain access. It counts people if members are loaded, and roles otherwise. */
export interface ChangeSummary {
  losing: number;
  gaining: number;
  one: string;
  many: string;
  rulesBroken: number;
  newcomers: NewcomerCounts;
  /** A sentence about changed addresses, policies and role checks. Empty if none change. */
  otherChanges: string;
  /** Whether access is lost or gained other than through a changed cell. */
  outsideCells: { loss: boolean; gain: boolean };
  /** A change of scopes can give and take access that the counts do not show. */
  changesScopes: boolean;
}

interface Analysis {
  edits: Edit[];
  comparison: Comparison;
  impact: Impact;
  verdict: Omit<RuleEvaluation, "open">;
  headline: ChangeSummary;
}

/** An analysis with the impact reduced to counts. The jobs `byPermission` and `byPerson` say who is affected. */
export type Report = Omit<Analysis, "impact"> & { impact: Pick<Impact, "losing" | "gaining"> };

function countRoles({ cells, addresses, policies }: Comparison, direction: "lost" | "gained"): number {
  const applies = direction === "lost" ? loses : gains;
  const roles = new Set(cells.filter(({ change }) => applies(change)).map(({ role }) => role));
  for (const change of [...addresses, ...policies]) for (const role of change[direction].roles) roles.add(role);
  return roles.size;
}

export const analyse = memoize(({ before, after, members, now }: WorkerInput): Analysis => {
  const comparison = compareMatrices(before, after);
  const impact = impactOf(before, after, members.roleSets, now);
  const { added, weakenings } = evaluateRuleChanges(before, after, members, dayOf(), now);
  const affected =
    members.roleSets.length > 0
      ? { losing: impact.losing, gaining: impact.gaining, one: "person", many: "people" }
      : {
          losing: countRoles(comparison, "lost"),
          gaining: countRoles(comparison, "gained"),
          one: "role",
          many: "roles",
        };
  const headline = {
    ...affected,
    rulesBroken: new Set(added.map(({ rule }) => rule)).size,
    newcomers: newcomerCountsOf(comparison),
    otherChanges: otherChangesInWords(comparison),
    outsideCells: directionsOf({ ...comparison, cells: [] }),
    changesScopes: comparison.scopes.length > 0,
  };
  return { edits: editsBetween(before, after), comparison, impact, verdict: { added, weakenings }, headline };
});
