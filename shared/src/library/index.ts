// What `import { … } from "rolegrid"` gives. Every name and field here stays in every later release.
import { decide } from "../access/decide";
import { accessOf as resolveAccess } from "../access/resolver";
import { uncountedAssignments } from "../access/uncounted";
import { applyEdits } from "../edits/apply-edits";
import * as access from "../edits/set-access";
import { SQL_DIALECTS, USER_ID_TYPES } from "../export/options";
import { EXPORT_FORMATS, outputOf } from "../export/registry";
import { lint as lintMatrix } from "../findings/lint";
import * as matrices from "../import/import-matrix";
import * as people from "../import/import-members";
import type { InputFile } from "../import/input-file";
import { InputError, type Problem, type Warning } from "../input-error";
import { buildJsonSchema } from "../matrix/json-schema";
import * as parser from "../matrix/parse";
import { writeMatrixFile } from "../matrix/write";
import { matchMemberRoles } from "../members/match-roles";
import type { Member } from "../members/member";
import { analyseChange } from "../report/change-analysis";
import { changeJson } from "../report/change-json";
import type { Decision, Diff, Finding } from "../result-types";
import { dayOf } from "../text/day";
import { requireChoice } from "../text/did-you-mean";
import type { Access, Matrix } from "./matrix-types";
import { freezeResult, validated } from "./validated";
import { validatedMembers } from "./validated-members";

export type { UncountedAssignment } from "../access/uncounted-assignment";
export type {
  AccessChange,
  Affected,
  BrokenRule,
  Decision,
  Diff,
  Finding,
  ScopeChange,
} from "../result-types";
export type { Access, Condition, Kind, Matrix, Resource, Risk, Role, Rule, Scope, When } from "./matrix-types";
export { InputError, type Member, type Problem, type Warning };

/** Ids compare as text, so a URL's "7" is the database's 7. */
export type ScopeId = string | number | bigint | { toHexString(): string };

/** A role that is held in one place, or until some time. */
export interface ScopedRole {
  role: string;
  /** The id of its scope and of every scope around it, such as `{ org: "acme" }`. `{}` is global. */
  scope: Readonly<Record<string, ScopeId>>;
  /** It has ended from this time on: ISO text with an offset, or a Date. */
  until?: string | Date;
}

/** Someone who is signed in. Conditions can read any further attribute. */
export interface User {
  id?: string | number | bigint | { toHexString(): string };
  /** The roles that count everywhere. */
  roles: readonly string[];
  scopedRoles?: readonly ScopedRole[];
}

/** Where a check takes place, and the facts that conditions read. */
export interface Context {
  /** Such as `{ org: "acme" }`. The record may give the ids instead. */
  scope?: Readonly<Record<string, ScopeId | undefined>>;
  record?: object;
  request?: object;
  /** The application's answers for the conditions that have no `when`. */
  conditions?: Record<string, boolean>;
}

export interface Grant {
  role: string;
  permission: string;
  /** The key of a condition. */
  when?: string;
}

export interface ImportOptions {
  /** Names the matrix where the content does not. */
  fileName?: string;
  /** Refuse rather than guess. */
  strict?: boolean;
}

/** The flags of `rolegrid export`. A format ignores those that are not for it. */
export interface ExportOptions {
  dialect?: "postgres" | "sqlite" | "mysql";
  /** For `sql`: write only the migration from this matrix. */
  from?: Matrix;
  prefix?: string;
  usersTable?: string;
  userIdType?: "text" | "integer" | "bigint" | "uuid";
  /** For `sql` and `seed`: false leaves the transaction to a migration tool. */
  transaction?: boolean;
  roles?: readonly string[];
  groups?: readonly string[];
}

export interface Exported {
  /** The format's main file is first. Only a workbook is not text. */
  files: { name: string; content: string | Uint8Array }[];
  /** Says where the format cannot express the matrix, and therefore denies. */
  notes: string[];
}

function fileOf(content: string | Uint8Array, name = "permissions"): InputFile {
  return { name, bytes: typeof content === "string" ? new TextEncoder().encode(content) : content };
}

/**
 * Reads a `rolegrid/1` file, from its JSON text or its parsed value. The result is frozen.
 * @throws {InputError} with the place and the remedy of each problem
 */
export function parseMatrix(file: unknown): Matrix {
  return freezeResult(
    typeof file === "string" ? parser.parseMatrixFile(file) : parser.parseMatrix(structuredClone(file)),
  );
}

/** The `rolegrid/1` file: always the same text for the same matrix. */
export function stringifyMatrix(matrix: Matrix): string {
  return writeMatrixFile(validated(matrix));
}

/** The JSON Schema of the `rolegrid/1` file. */
export function matrixJsonSchema(): Record<string, unknown> {
  return buildJsonSchema();
}

/** Reads a table, a policy or a matrix file, like `rolegrid import`. Each guess is a warning. */
export async function importMatrix(
  content: string | Uint8Array,
  options: ImportOptions = {},
): Promise<{ matrix: Matrix; warnings: Warning[] }> {
  const read = await matrices.importMatrix(fileOf(content, options.fileName), { strict: options.strict });
  return { matrix: freezeResult(read.matrix), warnings: read.warnings };
}

/** Reads a list of members, and matches their roles to the keys of these matrices. */
export async function importMembers(
  content: string | Uint8Array,
  ...against: [Matrix, ...Matrix[]]
): Promise<{ members: Member[]; warnings: Warning[] }> {
  const valid = against.map(validated);
  const read = await people.importMembers(fileOf(content), { scopes: valid.flatMap(({ scopes = [] }) => scopes) });
  const roleLists = valid.map(({ roles }) => roles);
  const { members, warnings } = matchMemberRoles(read.members, roleLists);
  return { members, warnings: [...read.warnings, ...warnings] };
}

/** What these roles give together, before conditions are looked at. What the matrix lacks is denied. */
export function accessOf(matrix: Matrix, roles: readonly string[], permission: string): Access {
  return structuredClone(resolveAccess(validated(matrix), roles, permission));
}

/** Whether someone may, and why. `null` is a visitor who is not signed in. What the matrix lacks is denied. */
export function check<SignedIn extends User>(
  matrix: Matrix,
  user: SignedIn | null,
  permission: string,
  context?: Context,
): Decision {
  if (user !== null && !Array.isArray(user?.roles))
    throw new InputError({ message: "This is not a user.", remedy: "Pass { id, roles }, or null for a visitor." });
  if (!Array.isArray(user?.scopedRoles ?? []))
    throw new InputError({ message: "scopedRoles is not a list.", remedy: "Pass [{ role, scope }], or leave it out." });
  const valid = validated(matrix);
  const uncounted = user ? uncountedAssignments(valid, user, permission, context) : [];
  return structuredClone({ ...decide(valid, user, permission, context), ...(uncounted.length > 0 && { uncounted }) });
}

/** A new matrix in which the role has the permission. It never narrows. */
export function grant(matrix: Matrix, request: Grant): Matrix {
  return edit(matrix, access.grant, request);
}

/** A new matrix in which the role is denied, also where it would inherit. With `when`, only that condition goes. */
export function revoke(matrix: Matrix, request: Grant): Matrix {
  return edit(matrix, access.revoke, request);
}

function edit(matrix: Matrix, editsFor: typeof access.grant, { role, permission, when }: Grant): Matrix {
  const before = validated(matrix);
  return freezeResult(applyEdits(before, editsFor(before, { role, resource: permission, condition: when })));
}

/** The change and who it affects, as `rolegrid diff --json` prints it. */
export function diff(before: Matrix, after: Matrix, members?: readonly Member[]): Diff {
  return structuredClone(
    changeJson(analyseChange(validated(before), validated(after), members && validatedMembers(members))),
  );
}

/** Broken rules and findings, most severe first, as `rolegrid lint --json` prints them. */
export function lint(matrix: Matrix, members: readonly Member[] = []): Finding[] {
  return lintMatrix(validated(matrix), validatedMembers(members), dayOf());
}

/** The files of a format of `rolegrid export`, such as `"typescript"` or `"sql"`. */
export async function exportMatrix(matrix: Matrix, format: string, options: ExportOptions = {}): Promise<Exported> {
  const { from, dialect, userIdType } = options;
  const { files, notes = [] } = await outputOf(validated(matrix), requireChoice(format, EXPORT_FORMATS, "format"), {
    ...options,
    from: from && validated(from),
    dialect: dialect && requireChoice(dialect, SQL_DIALECTS, "dialect"),
    userIdType: userIdType && requireChoice(userIdType, USER_ID_TYPES, "type of user id"),
  });
  return { files, notes };
}
