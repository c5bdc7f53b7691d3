import type { Matrix } from "../matrix/schema";

export const SQL_DIALECTS = ["postgres", "sqlite", "mysql"] as const;
export type SqlDialect = (typeof SQL_DIALECTS)[number];

export const USER_ID_TYPES = ["text", "integer", "bigint", "uuid"] as const;
type UserIdType = (typeof USER_ID_TYPES)[number];

export interface ExportOptions {
  version?: number;
  dialect?: SqlDialect;
  /** Write only the migration from this matrix. */
  from?: Matrix;
  /** Goes before the name of each table. */
  prefix?: string;
  /** The application's table of users, whose `id` every `user_id` then refers to. */
  usersTable?: string;
  userIdType?: UserIdType;
  /** False leaves the transaction to whatever runs the SQL. */
  transaction?: boolean;
  /** Only these roles, or these groups. */
  roles?: readonly string[];
  groups?: readonly string[];
}

export type OptionName = Exclude<keyof ExportOptions, "version">;
