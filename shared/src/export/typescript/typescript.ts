import { visitorRoles } from "../../access/hierarchy";
import type { Matrix, Role } from "../../matrix/schema";
import { canonicalWhen } from "../../matrix/when";
import { grantsOf, type RowGrants } from "../grants";
import { headerLines } from "../header";
import type { ExportOptions } from "../options";
import { FUNCTIONS, TYPES } from "./runtime";

/** Safe in a module, inside a script element and on a terminal. */
function literal(value: unknown): string {
  return JSON.stringify(value).replace(
    /[<\p{Cc}\u2028\u2029]/gu,
    (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

function union(name: string, items: readonly { key: string }[]): string {
  return `export type ${name} =${items.map(({ key }) => `\n  | ${literal(key)}`).join("") || " never"};`;
}

// Maps rather than objects, because a key such as __proto__ is ordinary.
function map(comment: string, name: string, type: string, entries: [string, string][]): string {
  const lines = entries.map(([key, value]) => `  [${literal(key)}, ${value}],\n`).join("");
  return `/** ${comment} */\nconst ${name} = new Map<string, ${type}>([\n${lines}]);`;
}

function roleKeys(roles: readonly Role[]): string {
  const lines = roles.map(
    ({ key, replaces = [] }, at) => `  [${[key, ...replaces].map(literal).join(", ")}], // ${at}\n`,
  );
  return `/** By number: a role's key, then those of the deleted roles that it replaces. */
const ROLE_KEYS: readonly string[][] = [\n${lines.join("")}];`;
}

function grantsLiteral({ grants }: RowGrants): string {
  const allow = grants.filter(({ access }) => access === "allow").map(({ position }) => position);
  const when = grants
    .filter(({ access }) => access !== "allow")
    .map(({ position, access }) => `[${position}, ${literal(access)}]`);
  const fields = Object.entries({ allow, when }).filter(([, list]) => list.length > 0);
  return fields.length > 0 ? `{ ${fields.map(([field, list]) => `${field}: [${list.join(", ")}]`).join(", ")} }` : "{}";
}

export function writeTypeScript(matrix: Matrix, { version }: ExportOptions): string {
  const conditions = matrix.conditions.map(({ key, when }): [string, string] => [
    key,
    literal(when ? canonicalWhen(when) : null),
  ]);
  const parts = [
    headerLines(matrix, version)
      .map((line) => `// ${line}`)
      .join("\n"),
    union("Role", matrix.roles),
    union("Permission", matrix.resources),
    TYPES,
    `const VISITOR_ROLES: readonly string[] = ${literal(visitorRoles(matrix.roles))};`,
    roleKeys(matrix.roles),
    map("Null is a condition that the application decides.", "CONDITIONS", "When | null", conditions),
    map(
      "Inheritance is already resolved.",
      "GRANTS",
      "Grants",
      grantsOf(matrix).map((row) => [row.resource.key, grantsLiteral(row)]),
    ),
    FUNCTIONS,
  ];
  return `${parts.join("\n\n")}\n`;
}
