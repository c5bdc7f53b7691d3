import { posix } from "node:path";
import { type Tree, textIn } from "../source/file-tree";
import { foldersUp } from "../source/module-resolver";

const { basename, dirname, join } = posix;

const ENDINGS = ["tsx", "ts", "jsx", "js", "mjs", "mts", "cjs"];

/** Where a file stands among a Next.js application's routes. */
export interface Place {
  root: string;
  router: "app" | "pages";
  /** The router's folder. */
  folder: string;
  /** Without the base path. */
  path: string;
}

export const fileNamed = ({ files }: Tree, stem: string): string | undefined =>
  ENDINGS.map((ending) => `${stem}.${ending}`).find((path) => files.has(path));

const rootOf = (folder: string): string =>
  basename(dirname(folder)) === "src" ? dirname(dirname(folder)) : dirname(folder);

/** The nearest folder above the file that has a package.json or Next.js's settings. */
export const packageOf = (tree: Tree, file: string): string =>
  foldersUp(dirname(file)).find(
    (folder) => tree.files.has(join(folder, "package.json")) || fileNamed(tree, join(folder, "next.config")),
  ) ?? ".";

/** Other frameworks have a folder named pages too. */
function usesNext(tree: Tree, root: string): boolean {
  const manifest = textIn(tree, join(root, "package.json"));
  return (
    !!fileNamed(tree, join(root, "next.config")) ||
    !/"(dev)?[dD]ependencies"/.test(manifest) ||
    /"next"\s*:/.test(manifest)
  );
}

function appPath(segments: readonly string[]): string | undefined {
  let path: string[] = [];
  for (const segment of segments) {
    if (segment.startsWith("_")) return undefined;
    if (/^(\([^)]*\)|@.*)$/.test(segment)) continue;
    // An intercepting route, such as (..)photo, has the address of the one that it stands in for.
    const [, marks = "", name = ""] = /^((?:\(\.{1,3}\))*)(.*)$/s.exec(segment) ?? [];
    const up = marks.split("(..)").length - 1;
    path = [...(marks === "(...)" ? [] : path.slice(0, Math.max(0, path.length - up))), name.replace(/^%5F/i, "_")];
  }
  return `/${path.join("/")}`;
}

/** Undefined when the file is no page and no route handler. */
export function placeOf(tree: Tree, file: string): Place | undefined {
  const routers = foldersUp(dirname(file)).filter((folder) => /^(app|pages)$/.test(basename(folder)));
  if (routers.length === 0) return undefined;
  const home = packageOf(tree, file);
  const isAppFile = /^(page|route)\.\w+$/.test(basename(file));
  const folder =
    routers.find((one) => rootOf(one) === home) ??
    (isAppFile ? routers.findLast((one) => basename(one) === "app") : undefined);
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
