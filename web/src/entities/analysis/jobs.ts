import { type CellImpact, impactOfCell } from "@rolegrid/shared/compare/cell-impact";
import { gains } from "@rolegrid/shared/compare/change";
import type { Impact } from "@rolegrid/shared/compare/impact";
import { replayEdits } from "@rolegrid/shared/edits/apply-edits";
import type { Edit } from "@rolegrid/shared/edits/edit";
import { suggestHierarchy } from "@rolegrid/shared/edits/roles";
import { findingsOf } from "@rolegrid/shared/findings/checks";
import type { Check, Finding } from "@rolegrid/shared/findings/finding";
import type { Matrix, Role } from "@rolegrid/shared/matrix/schema";
import { memoize } from "@rolegrid/shared/memoize";
import { openViolationsOf } from "@rolegrid/shared/rules/evaluate";
import type { Crowd, Violation } from "@rolegrid/shared/rules/violation";
import { dayOf } from "@rolegrid/shared/text/day";
import { byPermission, byPerson } from "./affected";
import { analyse, type Headline } from "./analyse";
import { exportDiff } from "./export-diff";
import type { Subject } from "./replica";

/** The impact is only counted here; `byPermission` and `byPerson` name the people. */
export type Report = Omit<ReturnType<typeof analyse>, "impact"> & { impact: Pick<Impact, "losing" | "gaining"> };

/** Without its functions, which cannot leave the worker. */
export interface PlainFinding extends Omit<Finding, "check" | "fix" | "basis"> {
  check: Omit<Check, "run">;
  fixLabel?: string;
}

const findingsIn = memoize((matrix: Matrix) => memoize((roleSets: Crowd["roleSets"]) => findingsOf(matrix, roleSets)));
const plainCheck = memoize(({ run: _, ...check }: Check) => check);

/** The work that grows with the matrix or the members. A result is copied to the page, so each is as small as its use allows. */
export const JOBS = {
  report(subject: Subject): Report {
    const { impact, ...rest } = analyse(subject);
    return { ...rest, impact: { losing: impact.losing, gaining: impact.gaining } };
  },

  byPermission,
  byPerson,

  summary(subject: Subject): Headline & { editCount: number; hasMore: boolean } {
    const { headline, edits } = analyse(subject);
    const { outsideCells, losing, gaining } = headline;
    const hasMore = (outsideCells.loss && losing === 0) || (outsideCells.gain && gaining === 0);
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
