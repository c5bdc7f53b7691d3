import { posix } from "node:path";
import { ensure } from "@rolegrid/shared/collections";
import { literal } from "@rolegrid/shared/export/source-code";
import type { VariableDeclarator } from "oxc-parser";
import { packageOf } from "../find/next-layout";
import { type Framework, type GuardSet, guardSetsOf } from "../models/generated-guards";
import { namesIn, type Source, spelling } from "../read/source";
import type { Project } from "../trace/project";
import { bindingOf, valueIn } from "../trace/scope";
import { ownField } from "../trace/values";
import { importSplice, insertAt, type Splice } from "./insertions";

const { dirname, join, relative } = posix;

/** The file in which an application calls `createGuards`, as it is or as the patch will write it. */
export interface Helper {
  path: string;
  framework: Framework;
  /** Where the generated files are. */
  folder: string;
  existing?: GuardSet & { declarator: VariableDeclarator; isExported: boolean };
}

/** Each file's splices, by a name that keeps one from being made twice. */
export type Changes = Map<Source, Map<string, Splice[]>>;

export function change(changes: Changes, source: Source, name: string, splices: Splice[]): void {
  ensure(changes, source, () => new Map()).set(name, splices);
}

function declared(set: GuardSet): Helper["existing"] {
  for (const statement of set.site.source.body) {
    const declaration = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
    const declarators = declaration?.type === "VariableDeclaration" ? declaration.declarations : [];
    const declarator = declarators.find(({ init }) => init === set.site.node);
    if (declarator) return { ...set, declarator, isExported: declaration !== statement };
  }
  return undefined;
}

export function helperFor(project: Project, root: string, framework: Framework): Helper {
  const sets = guardSetsOf(project).filter((set) => set.framework === framework);
  const existing = sets
    .filter(({ site }) => packageOf(project.tree, site.source.path) === root)
    .map(declared)
    .find(Boolean);
  const isTaken = (stem: string): boolean =>
    [...project.tree.files.keys()].some((path) => path.startsWith(`${stem}.`) || path.startsWith(`${stem}/`));
  const home = isTaken(join(root, "src")) ? join(root, "src") : root;
  if (existing) {
    const { path } = existing.site.source;
    const named = existing.specifier.startsWith(".")
      ? join(dirname(path), existing.specifier)
      : join(home, existing.specifier.slice(2));
    return { path, framework, existing, folder: dirname(project.resolve(path, existing.specifier) ?? named) };
  }
  let folder = join(home, "rolegrid");
  for (let attempt = 2; isTaken(folder); attempt++) folder = join(home, `rolegrid-${attempt}`);
  return { path: join(folder, `${framework === "next" ? "guards" : `${framework}-set-up`}.ts`), framework, folder };
}

export function helperText({ framework }: Helper): string {
  const isNext = framework === "next";
  return `import { createGuards } from "./${framework}-guards${isNext ? "" : ".js"}";

export const { requirePermission${isNext ? ", withPermission" : ""} } = createGuards({
  // TODO: give the signed-in user as { id, roles }. Until then, every caller is treated as a visitor.
  getUser: (): { id: string; roles: string[] } | null => null,
});
`;
}

/** Makes the guard reachable in the file, and gives the name by which it is. Undefined where it cannot be. */
export function guardIn(
  project: Project,
  source: Source,
  helper: Helper,
  name: string,
  changes: Changes,
): string | undefined {
  const { existing, path, framework } = helper;
  const { scope } = project.module(source.path);
  const present = bindingOf(name, scope);
  if (present && existing && valueIn(present) === ownField(existing.guards, name)) return name;
  const isHome = source.path === path;
  const isModule = source.body.some(({ type }) => /^(Import|Export)/.test(type));
  if (
    existing ? !isHome && (!existing.isExported || !isModule) : framework !== "next" && !/\.m?tsx?$/.test(source.path)
  )
    return undefined;

  const pattern = existing?.declarator.id;
  const holder = pattern?.type === "Identifier" ? spelling(pattern) : undefined;
  if (existing && pattern?.type === "ObjectPattern" && !namesIn(pattern).includes(name)) {
    if (bindingOf(name, project.module(path).scope)) return undefined;
    change(changes, existing.site.source, name, [insertAt(pattern.start + 1, ` ${name},`)]);
  }
  const exported = holder ?? name;
  const local = !isHome && bindingOf(exported, scope) ? `${exported}OfMatrix` : exported;
  if (!isHome) {
    const way = relative(dirname(source.path), path).replace(/\.[jt]sx?$/, framework === "next" ? "" : ".js");
    const line = `import { ${local === exported ? local : `${exported} as ${local}`} } from ${literal(way.startsWith("../") ? way : `./${way}`)};`;
    change(changes, source, `import ${local}`, [importSplice(source, line)]);
  }
  return holder ? `${local}.${name}` : local;
}
