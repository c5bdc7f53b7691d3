import type { Matrix } from "../matrix/schema";

export const SQL_DIALECTS = ["postgres", "sqlite"] as const;
export type SqlDialect = (typeof SQL_DIALECTS)[number];

export interface ExportOptions {
  version?: number;
  dialect?: SqlDialect;
  /** Write only the migration from this matrix. */
  from?: Matrix;
  /** Only these roles, or these groups. */
  roles?: readonly string[];
  groups?: readonly string[];
}

export type OptionName = Exclude<keyof ExportOptions, "version">;
