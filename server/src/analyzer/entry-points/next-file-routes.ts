import { posix } from "node:path";
import { type FileTree, readText } from "../source/file-tree";
import { ancestorFolders } from "../source/module-resolver";

const { basename, dirname, join } = posix;

const EXTENSIONS = ["tsx", "ts", "jsx", "js", "mjs", "mts", "cjs"];

/** The route that a file defines in a Next.js application. */
export interface NextRouteLocation {
  root: string;
  router: "app" | "pages";
  /** The `app` or `pages` folder. */
  folder: string;
  /** The URL path, without `basePath`. */
  path: string;
}

export const findFileWithStem = ({ files }: FileTree, stem: string): string | undefined =>
  EXTENSIONS.map((extension) => `${stem}.${extension}`).find((path) => files.has(path));

const rootOf = (folder: string): string =>
  basename(dirname(folder)) === "src" ? dirname(dirname(folder)) : dirname(folder);

/** The nearest folder above the file that has a package.json or a next.config file. */
export const packageRootOf = (tree: FileTree, file: string): string =>
  ancestorFolders(dirname(file)).find(
    (folder) => tree.files.has(join(folder, "package.json")) || findFileWithStem(tree, join(folder, "next.config")),
  ) ?? ".";

/** Whether the application may use Next.js. Other frameworks have a `pages` folder too. */
function usesNext(tree: FileTree, root: string): boolean {
  const manifest = readText(tree, join(root, "package.json"));
  return (
    !!findFileWithStem(tree, join(root, "next.config")) ||
    !/"(dev)?[dD]ependencies"/.test(manifest) ||
    /"next"\s*:/.test(manifest)
  );
}

function appPath(segments: readonly string[]): string | undefined {
  let path: string[] = [];
  for (const segment of segments) {
    if (segment.startsWith("_")) return undefined;
    if (/^(\([^)]*\)|@.*)$/.test(segment)) continue;
    // An intercepting route, such as `(..)photo`, has the URL of the route that it intercepts.
    const [, marks = "", name = ""] = /^((?:\(\.{1,3}\))*)(.*)$/s.exec(segment) ?? [];
    const up = marks.split("(..)").length - 1;
    path = [...(marks === "(...)" ? [] : path.slice(0, Math.max(0, path.length - up))), name.replace(/^%5F/i, "_")];
  }
  return `/${path.join("/")}`;
}

/** Returns undefined if the file is neither a page nor a route handler. */
export function locateNextRoute(tree: FileTree, file: string): NextRouteLocation | undefined {
  const routers = ancestorFolders(dirname(file)).filter((folder) => /^(app|pages)$/.test(basename(folder)));
  if (routers.length === 0) return undefined;
  const packageRoot = packageRootOf(tree, file);
  const isAppFile = /^(page|route)\.\w+$/.test(basename(file));
  const folder =
    routers.find((candidate) => rootOf(candidate) === packageRoot) ??
    (isAppFile ? routers.findLast((candidate) => basename(candidate) === "app") : undefined);
  if (!folder) return undefined;
  const root = rootOf(folder);
  const segments = file
    .slice(folder.length + 1)
    .replace(/\.\w+$/, "")
    .split("/");
  if (basename(folder) === "app") {
    const path = isAppFile ? appPath(segments.slice(0, -1)) : undefined;
    return path === undefined ? undefined : { root, router: "app", folder, path };
  }
  if (!usesNext(tree, root) || /^(_app|_document|_error|404|500)$|\.d$/.test(segments.join("/"))) return undefined;
  return { root, router: "pages", folder, path: `/${segments.join("/")}`.replace(/\/index$/, "") || "/" };
}
