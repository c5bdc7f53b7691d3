import template from "../../../exported-code/permissions.ts?raw";
import { hierarchyOf, visitorRoles } from "../../access/hierarchy";
import { groupBy } from "../../collections";
import { actionOf } from "../../matrix/actions";
import { findByKey, keysOf } from "../../matrix/lookup";
import type { Matrix, Role } from "../../matrix/schema";
import { exampleKeysOf } from "../example-keys";
import { grantsOf, type RowGrants } from "../grants";
import type { ExportOptions } from "../options";
import type { ExportFile, Output } from "../output";
import { block, literal, member, sourceFile, union } from "../source-code";
import { fillTemplate } from "../template";
import { conditionsCode } from "./conditions";
import { constantsCode } from "./constants";
import { SCALAR_OF } from "./scalar-of";
import { scopedExampleOf } from "./scoped-example";
import { scopesCode } from "./scopes";

const unlessEmpty = <Item>(list: Item[] | undefined): Item[] | undefined => (list?.length ? list : undefined);

function roleRows(roles: readonly Role[]): string {
  const { parents } = hierarchyOf(roles);
  const rows = roles.map(
    ({ key, level, managesPeers, replaces }, at) =>
      `/* ${at} */ ${literal({ key, inherits: unlessEmpty(parents[at]), level, managesPeers, replaces: unlessEmpty(replaces) })}`,
  );
  return `const ROLE_ROWS: readonly RoleRow[] = ${block("[]", rows)};`;
}

/** Writes one entry of GRANTS. Also collects its lists of conditions in `sets`, so that the caller can count them. */
function grantsEntry({ resource, grants }: RowGrants, sets: Set<unknown>): string {
  const byAccess = [...groupBy(grants, ({ access }) => access)].map(
    ([access, group]) => [access, group.map(({ position }) => position)] as const,
  );
  const when = byAccess.filter(([access]) => access !== "allow");
  for (const [access] of when) sets.add(access);
  const allow = byAccess.find(([access]) => access === "allow")?.[1];
  return literal([resource.key, { scope: resource.scope, allow, when: unlessEmpty(when) }]);
}

export function writeTypeScript(matrix: Matrix, options: ExportOptions): string {
  const sets = new Set<unknown>();
  const entries = grantsOf(matrix).map((row) => grantsEntry(row, sets));
  const code = fillTemplate(template, {
    keys: [
      `export type Role =${union(keysOf(matrix.roles))};`,
      `export type Permission =${union(keysOf(matrix.resources))};`,
      `export type Condition =${union(keysOf(matrix.conditions))};`,
      `export type Scope =${union(keysOf(matrix.scopes ?? []))};`,
    ].join("\n\n"),
    ...constantsCode(matrix),
    visitor: `export const VISITOR_ROLES: readonly Role[] = ${literal(visitorRoles(matrix.roles))};`,
    roles: roleRows(matrix.roles),
    grants: `const GRANTS = /* @__PURE__ */ new Map<string, Grants>(${block("[]", entries)});`,
    ...conditionsCode(matrix.conditions),
    ...scopesCode(matrix),
    "scalar-of": SCALAR_OF,
    "cell-array": `const CellArray = ${sets.size < 255 ? "Uint8Array" : "Uint32Array"};`,
  });
  return sourceFile(matrix, options, [code]);
}

/** The module that the other code targets import. */
export function permissionsFile(matrix: Matrix, options: ExportOptions): ExportFile {
  return { name: "permissions.ts", content: writeTypeScript(matrix, options) };
}

function scopedUsage(matrix: Matrix): string {
  const example = scopedExampleOf(matrix);
  if (!example) return "";
  const { permission, role, scope } = example;
  return `

// A role in scopedRoles counts only in its place. The ids come from scope, or from the record.
const member = { id: "u1", roles: [], scopedRoles: [${literal({ role, scope })}] };
can(member, ${literal(permission)}, ${literal({ scope })});`;
}

export function typeScriptUsage(matrix: Matrix): string {
  const { plain, onRecord, role } = exampleKeysOf(matrix);
  const policy = actionOf(findByKey(matrix.resources, onRecord) ?? { key: "", cells: {} });
  return `import { can, explain, hasRole${policy ? ", policies" : ""} } from "./permissions";

// A user is { id, roles }, or null for a visitor.
can(user, ${literal(plain)});
can(user, ${literal(onRecord)}, { record });${policy ? `\npolicies${member(policy.object)}${member(policy.action)}(user, record);` : ""}
explain(user, ${literal(onRecord)}, { record }).reason;
hasRole(user, ${literal(role)});${scopedUsage(matrix)}`;
}

export function exportTypeScript(matrix: Matrix, options: ExportOptions): Output {
  return { files: [permissionsFile(matrix, options)], usage: typeScriptUsage(matrix) };
}
