import type { MemberSelection } from "../compare/impact";
import type { Edit } from "../edits/edit";
import type { Matrix } from "../matrix/schema";
import type { RoleSet } from "../members/member";

export const SEVERITIES = ["error", "warning", "info"] as const;
export type Severity = (typeof SEVERITIES)[number];

/** What a check reports. */
export interface CheckResult {
  message: string;
  role?: string;
  resource?: string;
  condition?: string;
  people?: MemberSelection;
  /** Further data that goes into the finding's id. When it changes, a dismissed finding comes back. */
  basis?: unknown;
  fix?: { label: string; edits(): Edit[] };
}

export interface LintCheck {
  name: string;
  title: string;
  severity: Exclude<Severity, "error">;
  /** Tells the user why the finding matters. */
  explanation: string;
  /** Without members, `roleSets` is empty. */
  run(matrix: Matrix, roleSets: readonly RoleSet[]): CheckResult[];
}

export interface Finding extends CheckResult {
  check: LintCheck;
  /** A hash of the check, its subject and its `basis`. Dismissals are stored by this id. */
  id: string;
}
