import type { Matrix } from "../matrix/schema";

export const SQL_DIALECTS = ["postgres", "sqlite", "mysql"] as const;
export type SqlDialect = (typeof SQL_DIALECTS)[number];

export const USER_ID_TYPES = ["text", "integer", "bigint", "uuid"] as const;
type UserIdType = (typeof USER_ID_TYPES)[number];

export interface ExportOptions {
  version?: number;
  dialect?: SqlDialect;
  /** An earlier version of the matrix. If given, only the migration from it is exported. */
  from?: Matrix;
  /** A prefix for every table name. */
  prefix?: string;
  /** The application's table of users, whose `id` every `user_id` then refers to. */
  usersTable?: string;
  userIdType?: UserIdType;
  /** False omits BEGIN and COMMIT, for migration tools that open their own transaction. */
  transaction?: boolean;
  /** Limits the export to these roles, or to the resources in these groups. */
  roles?: readonly string[];
  groups?: readonly string[];
}

export type OptionName = Exclude<keyof ExportOptions, "version">;
