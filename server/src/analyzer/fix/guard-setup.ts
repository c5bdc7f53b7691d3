import { posix } from "node:path";
import { literal } from "@rolegrid/shared/export/source-code";
import type { VariableDeclarator } from "oxc-parser";
import type { EntryPoint } from "../entry-points/entry-point";
import { packageRootOf } from "../entry-points/next-file-routes";
import type { Project } from "../interpreter/project";
import { bindingValue, findBinding } from "../interpreter/scope";
import { ownField } from "../interpreter/values";
import { type GuardSet, guardSetsOf } from "../models/generated-guards";
import { boundNames, identifierText, isTypeScript, type SourceFile } from "../source/source-file";
import { insertAt, insertImport, type TextEdit } from "./text-edits";

const { dirname, join, relative } = posix;

type Framework = EntryPoint["framework"];

/** The application's file that defines `getUser` and exports the guards. It either exists, or the patch creates it. */
export interface GuardSetup {
  path: string;
  framework: Framework;
  /** Where the generated files are. */
  folder: string;
  /** The extension for generated files in an application without TypeScript. */
  extension?: ".js" | ".mjs";
  existing?: GuardSet & { declarator: VariableDeclarator; isExported: boolean };
}

interface FileChange {
  source: SourceFile;
  /** Changes to one file that share an id are applied once. */
  id: string;
  edits: TextEdit[];
}

function findDeclaration(set: GuardSet): GuardSetup["existing"] {
  for (const statement of set.site.source.body) {
    const declaration = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
    const declarators = declaration?.type === "VariableDeclaration" ? declaration.declarations : [];
    const declarator = declarators.find(({ init }) => init === set.site.node);
    if (declarator) return { ...set, declarator, isExported: declaration !== statement };
  }
  return undefined;
}

function extensionFor({ tree }: Project, root: string, framework: Framework): GuardSetup["extension"] {
  const hasTypes = [...tree.files.keys()].some(
    (path) => isTypeScript(path) && !path.endsWith(".d.ts") && packageRootOf(tree, path) === root,
  );
  // Node loads .mjs as an ES module whatever package.json says, and CommonJS code can require it.
  return hasTypes ? undefined : framework.startsWith("next") ? ".js" : ".mjs";
}

/** The Pages Router cannot load the App Router's guards, so it gets its own set-up file in the same folder. */
function pagesGuardSetup(project: Project, root: string): GuardSetup {
  const { folder, extension } = guardSetupFor(project, root, "next");
  const present = [...project.tree.files.keys()].find(
    (path) => /\/pages-set-up\.[jt]s$/.test(path) && packageRootOf(project.tree, path) === root,
  );
  const path = present ?? join(folder, `pages-set-up${extension ?? ".ts"}`);
  return { path, framework: "next-pages", folder: dirname(path), extension };
}

export function guardSetupFor(project: Project, root: string, framework: Framework): GuardSetup {
  if (framework === "next-pages") return pagesGuardSetup(project, root);
  const extension = extensionFor(project, root, framework);
  const sets = guardSetsOf(project).filter((set) => set.framework === framework);
  const existing = sets
    .filter(({ site }) => packageRootOf(project.tree, site.source.path) === root)
    .map(findDeclaration)
    .find(Boolean);
  const isTaken = (stem: string): boolean =>
    [...project.tree.files.keys()].some((path) => path.startsWith(`${stem}.`) || path.startsWith(`${stem}/`));
  const sourceRoot = isTaken(join(root, "src")) ? join(root, "src") : root;
  if (existing) {
    const { path } = existing.site.source;
    const named = existing.specifier.startsWith(".")
      ? join(dirname(path), existing.specifier)
      : join(sourceRoot, existing.specifier.slice(2));
    return {
      path,
      framework,
      extension,
      existing,
      folder: dirname(project.resolve(path, existing.specifier) ?? named),
    };
  }
  let folder = join(sourceRoot, "rolegrid");
  for (let attempt = 2; isTaken(folder); attempt++) folder = join(sourceRoot, `rolegrid-${attempt}`);
  return {
    path: join(folder, `${framework === "next" ? "guards" : `${framework}-set-up`}${extension ?? ".ts"}`),
    framework,
    folder,
    extension,
  };
}

/** The edits that bring a guard into scope in a file, and its name there. Returns undefined if that is impossible. */
export function importGuard(
  project: Project,
  source: SourceFile,
  setup: GuardSetup,
  name: string,
): { name: string; changes: FileChange[] } | undefined {
  const changes: FileChange[] = [];
  const { existing, path, framework } = setup;
  const { scope } = project.module(source.path);
  const present = findBinding(name, scope);
  if (present && existing && bindingValue(present) === ownField(existing.guards, name)) return { name, changes };
  const isSetupFile = source.path === path;
  const isModule = source.body.some(({ type }) => /^(Import|Export)/.test(type));
  const isBundled = framework.startsWith("next");
  const canLoad = isBundled || path.endsWith(".mjs") || (isModule && (existing || isTypeScript(source.path)));
  if (!isSetupFile && (!canLoad || existing?.isExported === false)) return undefined;

  const pattern = existing?.declarator.id;
  const guardsVariable = pattern?.type === "Identifier" ? identifierText(pattern) : undefined;
  if (existing && pattern?.type === "ObjectPattern" && !boundNames(pattern).includes(name)) {
    if (findBinding(name, project.module(path).scope)) return undefined;
    changes.push({ source: existing.site.source, id: name, edits: [insertAt(pattern.start + 1, ` ${name},`)] });
  }
  const exported = guardsVariable ?? name;
  const local = !isSetupFile && findBinding(exported, scope) ? `${exported}OfMatrix` : exported;
  if (!isSetupFile) {
    const relativePath = relative(dirname(source.path), path).replace(/\.[jt]sx?$/, isBundled ? "" : ".js");
    const specifier = literal(relativePath.startsWith("../") ? relativePath : `./${relativePath}`);
    const named = local === exported ? local : `${exported}${isModule ? " as" : ":"} ${local}`;
    const line = isModule ? `import { ${named} } from ${specifier};` : `const { ${named} } = require(${specifier});`;
    changes.push({ source, id: `import ${local}`, edits: [insertImport(source, line)] });
  }
  return { name: guardsVariable ? `${local}.${name}` : local, changes };
}
