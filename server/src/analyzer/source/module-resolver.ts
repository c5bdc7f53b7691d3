import { posix } from "node:path";
import { ensure } from "@rolegrid/shared/collections";
import { parse } from "jsonc-parser";
import { CODE_FILE, type FileTree, readText } from "./file-tree";
import { packageTargets } from "./package-exports";
import { type PathAliases, readPathAliases } from "./path-aliases";

const { basename, dirname, join } = posix;
const EXTENSIONS = [".ts", ".tsx", ".js", ".jsx", ".mts", ".mjs", ".cts", ".cjs"];

/** The folder and each one above it, up to the root, which is ".". */
export function ancestorFolders(folder: string): string[] {
  return folder === "." ? ["."] : [folder, ...ancestorFolders(dirname(folder))];
}

/** The returned function finds the file that an import names. It gives undefined for anything outside the tree. */
export function createModuleResolver(tree: FileTree): (importer: string, specifier: string) => string | undefined {
  const jsonCache = new Map<string, Record<string, unknown>>();
  const aliasCache = new Map<string, PathAliases>();
  const readJson = (path: string): Record<string, unknown> =>
    ensure(jsonCache, path, () => Object(parse(readText(tree, path).replace(/^\ufeff/, ""))));
  const manifests = [...tree.files.keys()].filter((path) => basename(path) === "package.json");
  const packageFolders = new Map(manifests.map((path) => [readJson(path).name, dirname(path)]));
  const findUp = (importer: string, names: string[]): string | undefined =>
    ancestorFolders(dirname(importer))
      .flatMap((folder) => names.map((name) => join(folder, name)))
      .find((path) => tree.files.has(path));

  function findCodeFile(path: string): string | undefined {
    const stems = [path, path.replace(/\.[cm]?jsx?$/, ""), join(path, "index")];
    const candidates = [path, ...stems.flatMap((stem) => EXTENSIONS.map((extension) => stem + extension))];
    return candidates.find((candidate) => CODE_FILE.test(candidate) && tree.files.has(candidate));
  }

  function workspaceCandidates(specifier: string): string[] {
    const [, name, subpath = ""] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(specifier) ?? [];
    const folder = packageFolders.get(name);
    if (folder === undefined) return [];
    const manifest = readJson(join(folder, "package.json"));
    const main = !subpath && typeof manifest.main === "string" ? [manifest.main] : [];
    const targets = [...packageTargets(manifest, `.${subpath}`), ...main];
    // Build output is not in the tree, so look for the source that it is usually built from.
    const sources = targets.map((target) => target.replace(/\b(dist|build)\//, "src/"));
    return [...targets, ...sources, `.${subpath}`, `src${subpath}`].map((target) => join(folder, target));
  }

  function candidatesFor(importer: string, specifier: string): string[] {
    if (specifier.startsWith(".")) return [join(dirname(importer), specifier)];
    const config = findUp(importer, ["tsconfig.json", "jsconfig.json"]);
    const { baseUrl, match } = config
      ? ensure(aliasCache, config, () => readPathAliases({ readJson, workspaceCandidates }, config))
      : {};
    const manifest = findUp(importer, ["package.json"]) ?? "package.json";
    const privateTargets = specifier.startsWith("#") ? packageTargets(readJson(manifest), specifier) : [];
    // Without `paths`, a bundler's config may define `@/` or `~/`. Try each folder from the root down to the importer.
    const guessedRoots = !match && /^[@~]\//.test(specifier) ? ancestorFolders(dirname(importer)).reverse() : [];
    return [
      ...(match?.(specifier) ?? []),
      ...privateTargets.map((target) => join(dirname(manifest), target)),
      ...(baseUrl === undefined ? [] : [join(baseUrl, specifier)]),
      ...workspaceCandidates(specifier),
      ...guessedRoots.map((folder) => join(folder, specifier.slice(2))),
    ];
  }

  const resolved = new Map<string, string>();
  return (importer, specifier) =>
    ensure(
      resolved,
      `${dirname(importer)}\n${specifier}`,
      () => candidatesFor(importer, specifier).map(findCodeFile).find(Boolean) ?? "",
    ) || undefined;
}
