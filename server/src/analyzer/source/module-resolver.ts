import { posix } from "node:path";
import { ensure } from "@rolegrid/shared/collections";
import { parse } from "jsonc-parser";
import { CODE_FILE, type Tree, textIn } from "./file-tree";

const { basename, dirname, join } = posix;
const ENDINGS = [".ts", ".tsx", ".js", ".jsx", ".mts", ".mjs", ".cts", ".cjs"];

interface Aliases {
  baseUrl?: string;
  paths?: { folder: string; table: object };
}

/** The folder and each one above it, up to the root, which is ".". */
export function foldersUp(folder: string): string[] {
  return folder === "." ? ["."] : [folder, ...foldersUp(dirname(folder))];
}

const textsIn = (value: unknown): string[] =>
  typeof value === "string" ? [value] : Object.values(value ?? {}).flatMap(textsIn);

/** What a table such as `paths` or `exports` makes of a name. The longest fitting pattern comes first. */
function mapped(table: unknown, name: string): string[] {
  return Object.entries(Object(table))
    .sort(([a], [b]) => b.length - a.length)
    .flatMap(([pattern, targets]) => {
      const [before = "", after] = pattern.split("*");
      if (after === undefined ? name !== pattern : !name.startsWith(before) || !name.endsWith(after)) return [];
      const middle = name.slice(before.length, name.length - (after?.length ?? 0));
      return textsIn(targets).map((target) => target.replace("*", () => middle));
    });
}

/** Finds the file that an import names, through path aliases and the packages of a workspace. */
export function resolverFor(tree: Tree): (from: string, specifier: string) => string | undefined {
  const parsed = new Map<string, Record<string, unknown>>();
  const jsonAt = (path: string): Record<string, unknown> =>
    ensure(parsed, path, () => Object(parse(textIn(tree, path).replace(/^\ufeff/, ""))));
  const manifests = [...tree.files.keys()].filter((path) => basename(path) === "package.json");
  const packages = new Map(manifests.map((path) => [jsonAt(path).name, dirname(path)]));
  const nearest = (from: string, names: string[]): string | undefined =>
    foldersUp(dirname(from))
      .flatMap((folder) => names.map((name) => join(folder, name)))
      .find((path) => tree.files.has(path));

  function fileAt(path: string): string | undefined {
    const stems = [path, path.replace(/\.[cm]?jsx?$/, ""), join(path, "index")];
    const candidates = [path, ...stems.flatMap((stem) => ENDINGS.map((ending) => stem + ending))];
    return candidates.find((one) => CODE_FILE.test(one) && tree.files.has(one));
  }

  function inPackage(specifier: string): string[] {
    const [, name, rest = ""] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(specifier) ?? [];
    const folder = packages.get(name);
    if (folder === undefined) return [];
    const { exports, main } = jsonAt(join(folder, "package.json"));
    const entries = [...mapped(exports, `.${rest}`), ...(rest ? [] : [...textsIn(exports), ...textsIn(main)])];
    const unbuilt = entries.map((entry) => entry.replace(/\b(dist|build)\//, "src/"));
    return [...entries, ...unbuilt, `.${rest}`, `src${rest}`].map((entry) => join(folder, entry));
  }

  function aliasesAt(path: string, depth = 0): Aliases {
    const config = jsonAt(path);
    const parents = (depth < 5 ? textsIn(config.extends) : [])
      .flatMap((name) => (name.startsWith(".") ? [join(dirname(path), name)] : inPackage(name)))
      .map((parent) => (parent.endsWith(".json") ? parent : `${parent}.json`));
    const aliases: Aliases = Object.assign({}, ...parents.map((parent) => aliasesAt(parent, depth + 1)));
    const { baseUrl, paths } = Object(config.compilerOptions);
    if (typeof baseUrl === "string") aliases.baseUrl = join(dirname(path), baseUrl);
    if (paths) aliases.paths = { folder: dirname(path), table: paths };
    return aliases;
  }

  function candidatesFor(from: string, specifier: string): string[] {
    if (specifier.startsWith(".")) return [join(dirname(from), specifier)];
    const config = nearest(from, ["tsconfig.json", "jsconfig.json"]);
    const { baseUrl, paths } = config ? aliasesAt(config) : {};
    const manifest = nearest(from, ["package.json"]) ?? "package.json";
    const usual = !paths && /^[@~]\//.test(specifier) ? foldersUp(dirname(from)) : [];
    return [
      ...mapped(paths?.table, specifier).map((target) => join(baseUrl ?? paths?.folder ?? ".", target)),
      ...mapped(jsonAt(manifest).imports, specifier).map((target) => join(dirname(manifest), target)),
      ...(baseUrl === undefined ? [] : [join(baseUrl, specifier)]),
      ...inPackage(specifier),
      ...usual.reverse().map((folder) => join(folder, specifier.slice(2))),
    ];
  }

  const found = new Map<string, string>();
  return (from, specifier) =>
    ensure(
      found,
      `${dirname(from)}\n${specifier}`,
      () => candidatesFor(from, specifier).map(fileAt).find(Boolean) ?? "",
    ) || undefined;
}
