import { posix } from "node:path";
import { reachedFrom } from "@rolegrid/shared/access/hierarchy";
import { within } from "@rolegrid/shared/input-error";
import { parseMatrixFile } from "@rolegrid/shared/matrix/parse";
import { FORMAT, type Matrix } from "@rolegrid/shared/matrix/schema";
import type { Project } from "../interpreter/project";
import { bindingValue, findBinding } from "../interpreter/scope";
import { ownField, stringOf, stringsIn, UNDEFINED, type Value } from "../interpreter/values";
import { guardSetsOf, isPermissionsModule } from "../models/generated-guards";
import { type FileTree, readText } from "../source/file-tree";
import { type VisitorGrants, visitorGrantsIn } from "./open-permissions";

/** Finds a matrix file directly inside the application's folder. Throws if its format is from a newer release. */
export function findMatrixFile(tree: FileTree, root: string): { path: string; matrix: Matrix } | undefined {
  for (const path of tree.files.keys()) {
    const text = posix.dirname(path) === root && path.endsWith(".json") ? readText(tree, path) : "";
    if (!/"format"\s*:\s*"rolegrid\/\d/.test(text)) continue;
    try {
      return { path, matrix: parseMatrixFile(text.replace(/^\ufeff/, "")) };
    } catch (error) {
      if (text.includes(`"${FORMAT}"`)) return undefined;
      throw within(path, error);
    }
  }
  return undefined;
}

const itemsOf = (value: Value | undefined): readonly Value[] => (value?.is === "list" ? value.items : []);

function grantsInModule(project: Project, path: string): Record<keyof VisitorGrants, string[]> {
  const read = (name: string): Value =>
    bindingValue(findBinding(name, project.module(path).scope) ?? { value: UNDEFINED });
  const [role] = stringsIn([read("VISITOR_ROLES")]);
  const rows = itemsOf(read("ROLE_ROWS"));
  const position = rows.findIndex((row) => stringOf(ownField(row, "key")) === role);
  const grants = read("GRANTS");
  const permission = itemsOf(grants.is === "unknown" ? grants.calls?.[0]?.[0] : undefined).flatMap((grant) => {
    const [key, cells] = itemsOf(grant);
    return itemsOf(ownField(cells, "allow")).some((item) => item.is === "known" && item.value === position)
      ? stringsIn([key ?? UNDEFINED])
      : [];
  });
  const parents = rows.map((row) =>
    itemsOf(ownField(row, "inherits")).map((item) => (item.is === "known" ? Number(item.value) : -1)),
  );
  const held = [...reachedFrom([position], parents)];
  return { permission, role: held.flatMap((index) => stringOf(ownField(rows[index], "key")) ?? []) };
}

/** The roles and permissions of a visitor, read from the generated permissions module or else from the matrix file. */
export function visitorGrantsOf(project: Project, root: string): VisitorGrants {
  const imported = [...project.sources.values()].filter(isPermissionsModule).map(({ path }) => path);
  const behindGuards = guardSetsOf(project).flatMap(({ site, specifier }) => {
    const guards = project.resolve(site.source.path, specifier);
    return (guards && project.resolve(guards, "./permissions")) ?? [];
  });
  const tables = [...imported, ...behindGuards];
  const matrix = tables.length === 0 ? findMatrixFile(project.tree, root)?.matrix : undefined;
  if (matrix) return visitorGrantsIn(matrix);
  const open = tables.map((path) => grantsInModule(project, path));
  return {
    permission: (key) => open.some(({ permission }) => permission.includes(key)),
    role: (key) => open.some(({ role }) => role.includes(key)),
  };
}
