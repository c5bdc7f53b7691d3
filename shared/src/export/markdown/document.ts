import type { Access } from "../../access/access";
import { resolverOf } from "../../access/resolver";
import { groupBy } from "../../collections";
import { KIND_TITLES, kindOf } from "../../matrix/lookup";
import { KINDS, type Kind, type Matrix, type Resource, type Role } from "../../matrix/schema";
import { hasScopes } from "../../matrix/scopes";
import { escaped } from "../../text/markdown";
import { headerLines } from "../header";
import type { ExportOptions } from "../options";
import { selectionOf } from "../selection";
import { referenceSections } from "./reference";
import { conditionsAndRules, protectionLevels, roleProfiles, scopeList } from "./sections";

export interface Grid {
  heading: string;
  showsScopes: boolean;
  roles: readonly Role[];
  rows: { resource: Resource; cells: Access[] }[];
}

/** A string is Markdown. Grids and the hierarchy are drawn differently by the Markdown and HTML exports. */
export type Block = string | { grid: Grid } | { hierarchy: readonly Role[] };

const FIRST_HEADINGS: Record<Kind, string> = {
  page: "Page",
  component: "Component",
  data: "Data",
  action: "Server action",
  api: "API",
};

/** The document that the Markdown and HTML exports both show. */
export function documentOf(matrix: Matrix, options: ExportOptions, [allow, lock, deny]: readonly string[]): Block[] {
  const selection = selectionOf(matrix, options);
  const { roles, resources } = selection;
  const resolver = resolverOf(matrix);
  const gridOf = (kind: Kind, group: Resource[]): Block => {
    const rows = group.map((resource) => ({
      resource,
      cells: roles.map(({ key }) => resolver.accessOf([key], resource)),
    }));
    return { grid: { heading: FIRST_HEADINGS[kind], showsScopes: hasScopes(matrix), roles, rows } };
  };
  const byKind = groupBy(resources, kindOf);
  const grids = KINDS.filter((kind) => byKind.has(kind)).flatMap((kind) => [
    `## ${KIND_TITLES[kind]}`,
    ...[...groupBy(byKind.get(kind) ?? [], ({ group = "" }) => group)]
      .sort(([a], [b]) => Number(a !== "") - Number(b !== ""))
      .flatMap(([group, rows]) => [...(group ? [`### ${escaped(group)}`] : []), gridOf(kind, rows)]),
  ]);
  return [
    `# ${escaped(matrix.name)}`,
    headerLines(matrix, options.version).map(escaped).join("\n"),
    ...(matrix.description ? [escaped(matrix.description)] : []),
    ...(selection.isWhole ? [] : ["This shows only some of the roles or groups."]),
    "## Legend",
    `- ${allow} Allowed\n- ${lock} Allowed if one of the named conditions holds\n- ${deny} Denied`,
    "The tables show what each role ends up with, inheritance included.",
    ...scopeList(matrix),
    ...grids,
    ...roleProfiles(matrix, selection),
    ...(roles.length > 0
      ? ["## Hierarchy", "An arrow points at the role that is inherited from.", { hierarchy: roles }]
      : []),
    ...conditionsAndRules(matrix),
    ...protectionLevels(matrix, selection),
    ...referenceSections(matrix),
  ];
}
