import type { Matrix } from "../../matrix/schema";
import { exampleKeysOf } from "../example-keys";
import { literal } from "../source-code";
import { typeScriptUsage } from "../typescript/typescript";

// A list and not a table, so that an import does not take it for a part of the matrix.
const FUNCTIONS = [
  ["can(user, permission, context?)", "Whether the user may. The context holds `record`, `request` and `conditions`."],
  ["canAny(user, permissions, context?)", "Whether one of them is allowed."],
  ["canAll(user, permissions, context?)", "Whether all of them are allowed."],
  ["policies.object.action(user, record?)", "The same as `can`, by object and action."],
  ["explain(user, permission, context?)", "The answer, the roles and conditions behind it, and a sentence."],
  ["accessOf(roles, permission)", "The access before any condition is looked at."],
  ["hasRole(user, role)", "Whether the user holds or inherits the role."],
  ["canManageRole(user, role)", "Whether the user's level is high enough to give or take the role."],
  ["permissionsOf(user)", "The user's id, roles, plain allows and conditional permissions, for a browser."],
  ["onDecision(listener)", "Passes each decision on. `jsonLogger()` is a listener that writes lines of JSON."],
  ["ROLES, PERMISSIONS, ROLE_PERMISSIONS", "The keys as constants, and what each role has."],
];

const code = (language: string, text: string): string => `\`\`\`${language}\n${text}\n\`\`\``;

/** The document's closing sections: usage examples with the matrix's keys, and a list of the generated functions. */
export function referenceSections(matrix: Matrix): string[] {
  if (matrix.resources.length === 0) return [];
  const { plain, onRecord } = exampleKeysOf(matrix);
  return [
    "## Usage",
    "With the TypeScript export:",
    code("ts", typeScriptUsage(matrix)),
    "With the Express, Next.js and React exports:",
    code(
      "tsx",
      `app.post("/items", requirePermission(${literal(plain)}), handler);
const { record } = await requirePermission(${literal(onRecord)}, { load: () => find(id) });
const isShown = usePermission(${literal(onRecord)}, { record });`,
    ),
    "## Generated functions",
    FUNCTIONS.map(([signature, purpose]) => `- \`${signature}\`: ${purpose}`).join("\n"),
  ];
}
