import type { People } from "../compare/impact";
import type { Edit } from "../edits/edit";
import type { Matrix } from "../matrix/schema";
import type { RoleSet } from "../members/member";

export const SEVERITIES = ["error", "warning", "info"] as const;
export type Severity = (typeof SEVERITIES)[number];

/** What a check reports. */
export interface Observation {
  message: string;
  role?: string;
  resource?: string;
  condition?: string;
  people?: People;
  /** What else it rests on. A dismissal lapses when this changes. */
  basis?: unknown;
  fix?: { label: string; edits(): Edit[] };
}

export interface Check {
  name: string;
  title: string;
  severity: Exclude<Severity, "error">;
  /** Why it matters. */
  explanation: string;
  /** Without members, `roleSets` is empty. */
  run(matrix: Matrix, roleSets: readonly RoleSet[]): Observation[];
}

export interface Finding extends Observation {
  check: Check;
  /** The same for as long as it is the same finding. */
  id: string;
}
