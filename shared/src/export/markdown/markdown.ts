import type { Access } from "../../access/access";
import { conditionsLabel } from "../../matrix/condition-label";
import { nameOf } from "../../matrix/lookup";
import type { Matrix, Role } from "../../matrix/schema";
import { escaped, markdownTable } from "../../text/markdown";
import type { ExportOptions } from "../options";
import type { Output } from "../output";
import { documentOf, type Grid } from "./document";
import { labelled } from "./labelled";

function table(matrix: Matrix, { heading, showsScopes, roles, rows }: Grid): string {
  const mark = (access: Access): string =>
    typeof access === "string" ? { allow: "✅", deny: "❌" }[access] : `🔒 ${escaped(conditionsLabel(matrix, access))}`;
  const inScopeColumn = (text: string): string[] => (showsScopes ? [text] : []);
  const lines = [
    [heading, ...inScopeColumn("Scope"), ...roles.map((role) => labelled(role, "<br>"))],
    ["---", ...inScopeColumn("---"), ...roles.map(() => ":---:")],
    ...rows.map(({ resource, cells }) => [
      labelled(resource),
      ...inScopeColumn(resource.scope === undefined ? "Global" : labelled({ key: resource.scope })),
      ...cells.map(mark),
    ]),
  ];
  return markdownTable(lines);
}

function mermaid(roles: readonly Role[]): string {
  const ids = new Map(roles.map(({ key }, position) => [key, `r${position}`]));
  const label = (role: Role): string => nameOf(role).replace(/[^\p{L}\p{N} ]/gu, (sign) => `#${sign.codePointAt(0)};`);
  const nodes = roles.map((role) => `  ${ids.get(role.key)}["${label(role)}"]`);
  const edges = roles.flatMap(({ key, inherits = [] }) =>
    inherits.filter((parent) => ids.has(parent)).map((parent) => `  ${ids.get(key)} --> ${ids.get(parent)}`),
  );
  return ["```mermaid", "flowchart BT", ...nodes, ...edges, "```"].join("\n");
}

export function writeMarkdown(matrix: Matrix, options: ExportOptions): string {
  const parts = documentOf(matrix, options, ["✅", "🔒", "❌"]).map((block) =>
    typeof block === "string" ? block : "grid" in block ? table(matrix, block.grid) : mermaid(block.hierarchy),
  );
  return `${parts.join("\n\n")}\n`;
}

export function exportMarkdown(matrix: Matrix, options: ExportOptions): Output {
  return {
    files: [{ name: "permissions.md", content: writeMarkdown(matrix, options) }],
    usage: "Commit it beside your code, or paste it into your wiki.",
  };
}
