import { type CellImpact, impactOfCell } from "@rolegrid/shared/compare/cell-impact";
import { gains, loses } from "@rolegrid/shared/compare/change";
import { type Comparison, compareMatrices, directionsOf } from "@rolegrid/shared/compare/compare";
import { type Impact, impactOf } from "@rolegrid/shared/compare/impact";
import { replayEdits } from "@rolegrid/shared/edits/apply-edits";
import type { Edit } from "@rolegrid/shared/edits/edit";
import { editsBetween } from "@rolegrid/shared/edits/edits-between";
import { suggestHierarchy } from "@rolegrid/shared/edits/roles";
import { findingsOf } from "@rolegrid/shared/findings/checks";
import type { Check, Finding } from "@rolegrid/shared/findings/finding";
import type { Matrix, Role } from "@rolegrid/shared/matrix/schema";
import { memoize } from "@rolegrid/shared/memoize";
import { openViolationsOf } from "@rolegrid/shared/rules/evaluate";
import { judgeChange, type RuleVerdict } from "@rolegrid/shared/rules/judge-change";
import type { Crowd, Violation } from "@rolegrid/shared/rules/violation";
import { dayOf } from "@rolegrid/shared/text/day";
import { exportDiff } from "./export-diff";
import type { Subject } from "./replica";

/** How many lose and gain: people where members are loaded, otherwise roles. */
interface Headline {
  losing: number;
  gaining: number;
  one: string;
  many: string;
  rulesBroken: number;
}

export interface Analysis {
  edits: Edit[];
  comparison: Comparison;
  impact: Impact;
  verdict: Omit<RuleVerdict, "open">;
  headline: Headline;
}

/** Without its functions, which cannot leave the worker. */
export interface PlainFinding extends Omit<Finding, "check" | "fix" | "basis"> {
  check: Omit<Check, "run">;
  fixLabel?: string;
}

const analyse = memoize(({ before, after, crowd }: Subject): Analysis => {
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

const findingsIn = memoize((matrix: Matrix) => memoize((roleSets: Crowd["roleSets"]) => findingsOf(matrix, roleSets)));
const plainCheck = memoize(({ run: _, ...check }: Check) => check);

/** The work that grows with the matrix or the members. A result is copied to the page, so each is as small as its use allows. */
export const JOBS = {
  report: analyse,

  summary(subject: Subject): Headline & { editCount: number; hasMore: boolean } {
    const { headline, edits, comparison } = analyse(subject);
    const besides = directionsOf({ ...comparison, cells: [], replaced: [] });
    const hasMore = (besides.loss && headline.losing === 0) || (besides.gain && headline.gaining === 0);
    return { ...headline, editCount: edits.length, hasMore };
  },

  cell(subject: Subject, role: string, resource: string): { impact?: CellImpact; isForVisitors: boolean } {
    const { comparison, impact } = analyse(subject);
    return {
      impact: impactOfCell({ after: subject.after, comparison, impact }, subject.crowd.roleSets, { role, resource }),
      isForVisitors: comparison.visitor.some((seen) => seen.resource === resource && gains(seen.change)),
    };
  },

  violations: ({ after, crowd }: Subject): { violations: Violation[] } => ({
    violations: openViolationsOf(after, crowd, dayOf()),
  }),

  findings: ({ after, crowd }: Subject): { violations: Violation[]; findings: PlainFinding[] } => ({
    violations: openViolationsOf(after, crowd, dayOf()),
    findings: findingsIn(after)(crowd.roleSets).map(({ check, fix, basis: _, ...finding }) => ({
      ...finding,
      check: plainCheck(check),
      fixLabel: fix?.label,
    })),
  }),

  fix({ after, crowd }: Subject, findingId: string): { edits: Edit[] } {
    const finding = findingsIn(after)(crowd.roleSets).find(({ id }) => id === findingId);
    return { edits: finding?.fix?.edits() ?? [] };
  },

  hierarchy({ after }: Subject): { edits: Edit[]; heirs: Role[] } {
    const edits = suggestHierarchy(after);
    return { edits, heirs: replayEdits(after, edits).roles.filter(({ inherits }) => inherits?.length) };
  },

  exportDiff,
};
