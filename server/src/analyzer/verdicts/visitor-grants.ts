import { posix } from "node:path";
import { reachedFrom } from "@rolegrid/shared/access/hierarchy";
import { parseMatrixFile } from "@rolegrid/shared/matrix/parse";
import { FORMAT, type Matrix } from "@rolegrid/shared/matrix/schema";
import type { Project } from "../interpreter/project";
import { bindingOf, valueIn } from "../interpreter/scope";
import { NOTHING, ownField, textOf, textsOf, type Value } from "../interpreter/values";
import { guardSetsOf, isPermissionsModule } from "../models/generated-guards";
import { type Tree, textIn } from "../source/file-tree";
import { type VisitorGrants, visitorGrantsIn } from "./open-permissions";

/** The matrix file that lies in an application's own folder. */
export function matrixBeside(tree: Tree, root: string): { path: string; matrix: Matrix } | undefined {
  for (const path of tree.files.keys()) {
    if (posix.dirname(path) !== root || !path.endsWith(".json") || !textIn(tree, path).includes(`"${FORMAT}"`))
      continue;
    try {
      return { path, matrix: parseMatrixFile(textIn(tree, path).replace(/^\ufeff/, "")) };
    } catch {
      return undefined;
    }
  }
  return undefined;
}

const itemsOf = (value: Value | undefined): readonly Value[] => (value?.is === "list" ? value.items : []);

function openInModule(project: Project, path: string): Record<keyof VisitorGrants, string[]> {
  const read = (name: string): Value => valueIn(bindingOf(name, project.module(path).scope) ?? { value: NOTHING });
  const [role] = textsOf([read("VISITOR_ROLES")]);
  const rows = itemsOf(read("ROLE_ROWS"));
  const position = rows.findIndex((row) => textOf(ownField(row, "key")) === role);
  const grants = read("GRANTS");
  const permission = itemsOf(grants.is === "unknown" ? grants.calls?.[0]?.[0] : undefined).flatMap((entry) => {
    const [key, cells] = itemsOf(entry);
    return itemsOf(ownField(cells, "allow")).some((item) => item.is === "known" && item.value === position)
      ? textsOf([key ?? NOTHING])
      : [];
  });
  const parents = rows.map((row) =>
    itemsOf(ownField(row, "inherits")).map((item) => (item.is === "known" ? Number(item.value) : -1)),
  );
  const held = [...reachedFrom([position], parents)];
  return { permission, role: held.flatMap((at) => textOf(ownField(rows[at], "key")) ?? []) };
}

/** Tells what the generated guards give to a visitor, from their own table or else the matrix file. */
export function visitorGrantsOf(project: Project, root: string): VisitorGrants {
  const imported = [...project.sources.values()].filter(isPermissionsModule).map(({ path }) => path);
  const behindGuards = guardSetsOf(project).flatMap(({ site, specifier }) => {
    const guards = project.resolve(site.source.path, specifier);
    return (guards && project.resolve(guards, "./permissions")) ?? [];
  });
  const tables = [...imported, ...behindGuards];
  const matrix = tables.length === 0 ? matrixBeside(project.tree, root)?.matrix : undefined;
  if (matrix) return visitorGrantsIn(matrix);
  const open = tables.map((path) => openInModule(project, path));
  return {
    permission: (key) => open.some(({ permission }) => permission.includes(key)),
    role: (key) => open.some(({ role }) => role.includes(key)),
  };
}
