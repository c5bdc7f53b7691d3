import { posix } from "node:path";
import { literal } from "@rolegrid/shared/export/source-code";
import type { VariableDeclarator } from "oxc-parser";
import type { Entry } from "../entry-points/entry-point";
import { packageOf } from "../entry-points/next-file-routes";
import type { Project } from "../interpreter/project";
import { bindingOf, valueIn } from "../interpreter/scope";
import { ownField } from "../interpreter/values";
import { type GuardSet, guardSetsOf } from "../models/generated-guards";
import { isTypeScript, namesIn, type Source, spelling } from "../source/source-file";
import { importSplice, insertAt, type Splice } from "./text-edits";

const { dirname, join, relative } = posix;

type Framework = Entry["framework"];

/** The file that tells the guards who the user is, as it is or as the patch will write it. */
export interface Helper {
  path: string;
  framework: Framework;
  /** Where the generated files are. */
  folder: string;
  /** Set in an application without TypeScript. */
  ending?: ".js" | ".mjs";
  existing?: GuardSet & { declarator: VariableDeclarator; isExported: boolean };
}

interface Change {
  source: Source;
  /** Keeps the same change from being made twice. */
  id: string;
  splices: Splice[];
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

function endingFor({ tree }: Project, root: string, framework: Framework): Helper["ending"] {
  const hasTypes = [...tree.files.keys()].some(
    (path) => isTypeScript(path) && !path.endsWith(".d.ts") && packageOf(tree, path) === root,
  );
  // Node takes .mjs for a module whatever the package says, and CommonJS can require it.
  return hasTypes ? undefined : framework.startsWith("next") ? ".js" : ".mjs";
}

/** The Pages Router cannot load the App Router's guards, so it has a helper of its own beside them. */
function pagesHelper(project: Project, root: string): Helper {
  const { folder, ending } = helperFor(project, root, "next");
  const present = [...project.tree.files.keys()].find(
    (path) => /\/pages-set-up\.[jt]s$/.test(path) && packageOf(project.tree, path) === root,
  );
  const path = present ?? join(folder, `pages-set-up${ending ?? ".ts"}`);
  return { path, framework: "next-pages", folder: dirname(path), ending };
}

export function helperFor(project: Project, root: string, framework: Framework): Helper {
  if (framework === "next-pages") return pagesHelper(project, root);
  const ending = endingFor(project, root, framework);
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
    return { path, framework, ending, existing, folder: dirname(project.resolve(path, existing.specifier) ?? named) };
  }
  let folder = join(home, "rolegrid");
  for (let attempt = 2; isTaken(folder); attempt++) folder = join(home, `rolegrid-${attempt}`);
  return {
    path: join(folder, `${framework === "next" ? "guards" : `${framework}-set-up`}${ending ?? ".ts"}`),
    framework,
    folder,
    ending,
  };
}

const TO_DO = "// TODO: give the signed-in user as { id, roles }. Until then, every caller is treated as a visitor.";

const PAGES_HELPER = `import type { IncomingMessage } from "node:http";
import { can, type Permission, type User } from "./permissions";

${TO_DO}
async function getUser(_request: IncomingMessage): Promise<User | null> {
  return null;
}

export async function isAllowed(request: IncomingMessage, permission: Permission): Promise<boolean> {
  return can(await getUser(request), permission);
}
`;

export function helperText({ framework }: Helper): string {
  if (framework === "next-pages") return PAGES_HELPER;
  const isNext = framework === "next";
  return `import { createGuards } from "./${framework}-guards${isNext ? "" : ".js"}";

export const { requirePermission${isNext ? ", withPermission" : ""} } = createGuards({
  ${TO_DO}
  getUser: (): { id: string; roles: string[] } | null => null,
});
`;
}

/** What makes the guard reachable in the file, and the name by which it then is. Undefined where it cannot be. */
export function guardIn(
  project: Project,
  source: Source,
  helper: Helper,
  name: string,
): { name: string; changes: Change[] } | undefined {
  const changes: Change[] = [];
  const { existing, path, framework } = helper;
  const { scope } = project.module(source.path);
  const present = bindingOf(name, scope);
  if (present && existing && valueIn(present) === ownField(existing.guards, name)) return { name, changes };
  const isHome = source.path === path;
  const isModule = source.body.some(({ type }) => /^(Import|Export)/.test(type));
  const isBundled = framework.startsWith("next");
  const canLoad = isBundled || path.endsWith(".mjs") || (isModule && (existing || isTypeScript(source.path)));
  if (!isHome && (!canLoad || existing?.isExported === false)) return undefined;

  const pattern = existing?.declarator.id;
  const holder = pattern?.type === "Identifier" ? spelling(pattern) : undefined;
  if (existing && pattern?.type === "ObjectPattern" && !namesIn(pattern).includes(name)) {
    if (bindingOf(name, project.module(path).scope)) return undefined;
    changes.push({ source: existing.site.source, id: name, splices: [insertAt(pattern.start + 1, ` ${name},`)] });
  }
  const exported = holder ?? name;
  const local = !isHome && bindingOf(exported, scope) ? `${exported}OfMatrix` : exported;
  if (!isHome) {
    const way = relative(dirname(source.path), path).replace(/\.[jt]sx?$/, isBundled ? "" : ".js");
    const specifier = literal(way.startsWith("../") ? way : `./${way}`);
    const named = local === exported ? local : `${exported}${isModule ? " as" : ":"} ${local}`;
    const line = isModule ? `import { ${named} } from ${specifier};` : `const { ${named} } = require(${specifier});`;
    changes.push({ source, id: `import ${local}`, splices: [importSplice(source, line)] });
  }
  return { name: holder ? `${local}.${name}` : local, changes };
}
