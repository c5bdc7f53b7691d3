import type { Access } from "../../access/access";
import { resolverOf } from "../../access/resolver";
import { groupBy } from "../../collections";
import { conditionsLabel } from "../../import/condition-label";
import { KIND_TITLES, kindOf } from "../../matrix/lookup";
import { KINDS, type Kind, type Matrix, type Resource, type Role } from "../../matrix/schema";
import { headerLines } from "../header";
import type { ExportOptions } from "../options";
import type { Output } from "../output";
import { partOf } from "../part";
import { escaped, labelled } from "./escape";
import { sections } from "./sections";

const FIRST_HEADINGS: Record<Kind, string> = {
  page: "Page",
  component: "Component",
  data: "Data",
  action: "Server action",
  api: "API",
};
const LEGEND =
  "- ✅ Allowed\n- 🔒 Allowed if one of the named conditions holds\n- ❌ Denied\n\nThe tables show what each role ends up with, inheritance included.";

function table(matrix: Matrix, kind: Kind, resources: readonly Resource[], roles: readonly Role[]): string {
  const resolver = resolverOf(matrix);
  const mark = (access: Access): string =>
    typeof access === "string" ? { allow: "✅", deny: "❌" }[access] : `🔒 ${escaped(conditionsLabel(matrix, access))}`;
  const lines = [
    [FIRST_HEADINGS[kind], ...roles.map((role) => labelled(role, "<br>"))],
    ["---", ...roles.map(() => ":---:")],
    ...resources.map((resource) => [
      labelled(resource),
      ...roles.map(({ key }) => mark(resolver.accessOf([key], resource))),
    ]),
  ];
  return lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

export function writeMarkdown(matrix: Matrix, options: ExportOptions): string {
  const { roles, resources, isWhole } = partOf(matrix, options);
  const byKind = groupBy(resources, kindOf);
  const tables = KINDS.filter((kind) => byKind.has(kind)).flatMap((kind) => [
    `## ${KIND_TITLES[kind]}`,
    ...[...groupBy(byKind.get(kind) ?? [], ({ group = "" }) => group)]
      .sort(([a], [b]) => Number(a !== "") - Number(b !== ""))
      .flatMap(([group, rows]) => [...(group ? [`### ${escaped(group)}`] : []), table(matrix, kind, rows, roles)]),
  ]);
  const parts = [
    `# ${escaped(matrix.name)}`,
    headerLines(matrix, options.version).map(escaped).join("\n"),
    ...(matrix.description ? [escaped(matrix.description)] : []),
    ...(!isWhole ? ["This shows only some of the roles or groups."] : []),
    "## Legend",
    LEGEND,
    ...tables,
    ...sections(matrix, roles),
  ];
  return `${parts.join("\n\n")}\n`;
}

export function exportMarkdown(matrix: Matrix, options: ExportOptions): Output {
  return {
    files: [{ name: "permissions.md", content: writeMarkdown(matrix, options) }],
    usage: "Commit it beside your code, or paste it into your wiki.",
  };
}
