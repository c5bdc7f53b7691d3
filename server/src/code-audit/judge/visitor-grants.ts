import { posix } from "node:path";
import { parseMatrixFile } from "@rolegrid/shared/matrix/parse";
import { FORMAT, type Matrix } from "@rolegrid/shared/matrix/schema";
import { guardSetsOf, isPermissionsModule } from "../models/generated-guards";
import { type Tree, textIn } from "../read/tree";
import type { Project } from "../trace/project";
import { bindingOf, valueIn } from "../trace/scope";
import { NOTHING, ownField, textOf, textsOf, type Value } from "../trace/values";
import { isOpenIn } from "./open-permissions";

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

function openInModule(project: Project, path: string): string[] {
  const read = (name: string): Value => valueIn(bindingOf(name, project.module(path).scope) ?? { value: NOTHING });
  const [role] = textsOf([read("VISITOR_ROLES")]);
  const position = itemsOf(read("ROLE_ROWS")).findIndex((row) => textOf(ownField(row, "key")) === role);
  const grants = read("GRANTS");
  return itemsOf(grants.is === "unknown" ? grants.calls?.[0]?.[0] : undefined).flatMap((entry) => {
    const [key, cells] = itemsOf(entry);
    return itemsOf(ownField(cells, "allow")).some((item) => item.is === "known" && item.value === position)
      ? textsOf([key ?? NOTHING])
      : [];
  });
}

/** Tells which permissions the generated guards give to a visitor, from their own table or else the matrix file. */
export function visitorGrantsOf(project: Project, root: string): (key: string) => boolean {
  const imported = [...project.sources.values()].filter(isPermissionsModule).map(({ path }) => path);
  const behindGuards = guardSetsOf(project).flatMap(({ site, specifier }) => {
    const guards = project.resolve(site.source.path, specifier);
    return (guards && project.resolve(guards, "./permissions")) ?? [];
  });
  const tables = [...imported, ...behindGuards];
  const open = new Set(tables.flatMap((path) => openInModule(project, path)));
  const matrix = tables.length === 0 ? matrixBeside(project.tree, root)?.matrix : undefined;
  return (key) => (matrix ? isOpenIn(matrix, key) : open.has(key));
}
