import { type CellImpact, impactOfCell } from "@rolegrid/shared/compare/cell-impact";
import { type AccessChange, gains } from "@rolegrid/shared/compare/change";
import { replayEdits } from "@rolegrid/shared/edits/apply-edits";
import type { Edit } from "@rolegrid/shared/edits/edit";
import { suggestHierarchy } from "@rolegrid/shared/edits/roles";
import { findingsOf } from "@rolegrid/shared/findings/checks";
import type { Finding, LintCheck } from "@rolegrid/shared/findings/finding";
import type { Matrix, Role } from "@rolegrid/shared/matrix/schema";
import type { MemberSnapshot } from "@rolegrid/shared/members/snapshot";
import { memoize } from "@rolegrid/shared/memoize";
import { openViolationsOf } from "@rolegrid/shared/rules/evaluate";
import type { Violation } from "@rolegrid/shared/rules/violation";
import { dayOf } from "@rolegrid/shared/text/day";
import { byPermission, byPerson } from "./affected";
import { analyse, type ChangeSummary, type Report } from "./analyse";
import { exportDiff } from "./export-diff";
import type { WorkerInput } from "./worker-input";

/** A finding without its functions, which cannot be sent from a worker. */
export interface SerializableFinding extends Omit<Finding, "check" | "fix" | "basis"> {
  check: Omit<LintCheck, "run">;
  fixLabel?: string;
}

interface CellReport {
  impact?: CellImpact;
  /** Each way in which members' access to the cell's resource changes. */
  changes: AccessChange[];
  isForVisitors: boolean;
}

const findingsIn = memoize((matrix: Matrix) =>
  memoize((roleSets: MemberSnapshot["roleSets"]) => findingsOf(matrix, roleSets)),
);
const plainCheck = memoize(({ run: _, ...check }: LintCheck) => check);

/**
 * Computations that are too slow for the main thread on large input. Results are copied to the page, so keep them
 * small.
 */
export const JOBS = {
  report(input: WorkerInput): Report {
    const { impact, ...rest } = analyse(input);
    return { ...rest, impact: { losing: impact.losing, gaining: impact.gaining } };
  },

  byPermission,
  byPerson,

  summary(input: WorkerInput): ChangeSummary & { editCount: number; hasMore: boolean } {
    const { headline, edits } = analyse(input);
    const { outsideCells, losing, gaining } = headline;
    const hasMore = (outsideCells.loss && losing === 0) || (outsideCells.gain && gaining === 0);
    return { ...headline, editCount: edits.length, hasMore };
  },

  cell(input: WorkerInput, role: string, resource: string): CellReport {
    const { comparison, impact } = analyse(input);
    return {
      impact: impactOfCell({ before: input.before, after: input.after, comparison, impact }, input.members.roleSets, {
        role,
        resource,
      }),
      changes: impact.outcomes
        .filter((outcome) => outcome.resource === resource)
        .map(({ before, after, change }) => ({ resource, before, after, change })),
      isForVisitors: comparison.visitor.some((seen) => seen.resource === resource && gains(seen.change)),
    };
  },

  violations: ({ after, members }: WorkerInput): { violations: Violation[] } => ({
    violations: openViolationsOf(after, members, dayOf()),
  }),

  findings: ({ after, members }: WorkerInput): { violations: Violation[]; findings: SerializableFinding[] } => ({
    violations: openViolationsOf(after, members, dayOf()),
    findings: findingsIn(after)(members.roleSets).map(({ check, fix, basis: _, ...finding }) => ({
      ...finding,
      check: plainCheck(check),
      fixLabel: fix?.label,
    })),
  }),

  fix({ after, members }: WorkerInput, findingId: string): { edits: Edit[] } {
    const finding = findingsIn(after)(members.roleSets).find(({ id }) => id === findingId);
    return { edits: finding?.fix?.edits() ?? [] };
  },

  hierarchy({ after }: WorkerInput): { edits: Edit[]; childRoles: Role[] } {
    const edits = suggestHierarchy(after);
    return { edits, childRoles: replayEdits(after, edits).roles.filter(({ inherits }) => inherits?.length) };
  },

  exportDiff,
};
