import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { InputError, type Warning } from "@rolegrid/shared/input-error";
import { enforceLimit } from "@rolegrid/shared/matrix/limits";
import { unzipSync } from "fflate";

/** An application's files, keyed by relative path with forward slashes. The analyzer reads files only through this. */
export interface FileTree {
  files: ReadonlyMap<string, () => string>;
  warnings: Warning[];
}

export const CODE_FILE = /\.[cm]?[jt]sx?$/;
const READABLE_FILE = /\.([cm]?[jt]sx?|json|mdx)$/;
const MAX_FILE_BYTES = 4_000_000;

/**
 * Skips dependencies, build output and hidden folders. Under `app`, `pages` or `routes`, a name such as `build` or
 * `.well-known` is a route, and is kept.
 */
function isSkipped(path: string): boolean {
  const folders = path.split("/");
  return folders.some(
    (name, index) =>
      ["node_modules", ".git", ".next", "__MACOSX"].includes(name) ||
      (/^(\..+|dist|build|out|coverage)$/.test(name) &&
        !folders.slice(0, index).some((parent) => ["app", "pages", "routes"].includes(parent))),
  );
}

function decodeSource(size: number, bytes: () => Uint8Array): string {
  if (size > MAX_FILE_BYTES) throw new Error("It is over the limit of 4 MB for a source file");
  // Keep any byte order mark, because a patch must match the file byte for byte.
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes());
}

export function folderTree(folder: string): FileTree {
  const root = realpathSync(folder);
  const files = new Map<string, () => string>();
  const warnings: Warning[] = [];

  function visit(real: string, path: string, links: readonly string[]): void {
    const stats = statSync(real);
    if (stats.isFile() && READABLE_FILE.test(path)) {
      let text: string | undefined;
      files.set(path, () => (text ??= decodeSource(stats.size, () => readFileSync(real))));
    }
    if (!stats.isDirectory() || isSkipped(path)) return;
    for (const entry of readdirSync(real, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const place = path ? `${path}/${entry.name}` : entry.name;
      if (isSkipped(place)) continue;
      try {
        const target = entry.isSymbolicLink() ? realpathSync(join(real, entry.name)) : join(real, entry.name);
        if (!entry.isSymbolicLink()) visit(target, place, links);
        else if (!target.startsWith(join(root, sep)))
          warnings.push({ place, message: "This link leads out of the folder, and was not followed." });
        // Follow a link to a folder only if it is no ancestor and no other link led here. Otherwise it could loop.
        else if (statSync(target).isFile() || (links.length === 0 && !join(real, sep).startsWith(join(target, sep))))
          visit(target, place, [...links, target]);
        else warnings.push({ place, message: "This link may lead in a circle, and was not followed." });
      } catch (error) {
        warnings.push({ place, message: `It cannot be read (${Object(error).code}), and was left out.` });
      }
    }
  }
  visit(root, "", []);
  return { files, warnings };
}

function unzipEntries(bytes: Uint8Array): [path: string, content: Uint8Array][] {
  let total = 0;
  const pathOf = (name: string): string => name.replaceAll("\\", "/").replace(/^(\.?\/)+/, "");
  try {
    const entries = unzipSync(bytes, {
      filter({ name, size, originalSize }) {
        const path = pathOf(name);
        if (!READABLE_FILE.test(path) || /(^|\/)(\.\.|node_modules|\.git|\.next|__MACOSX)\//.test(path)) return false;
        total += Math.max(size, originalSize);
        enforceLimit("fileBytes", total);
        return true;
      },
    });
    return Object.entries(entries).map(([name, content]) => [pathOf(name), content]);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError({
      message: "This is not a zip file that can be read.",
      remedy: "Pack the application with: git archive --output app.zip HEAD",
    });
  }
}

/** Unpacks a zip in memory, so its paths and links never touch the disk. A single enclosing folder is stripped. */
export function zipTree(bytes: Uint8Array): FileTree {
  const entries = unzipEntries(bytes);
  const top = /^[^/]+\//.exec(entries[0]?.[0] ?? "")?.[0] ?? "";
  const isProject = !/^(app|pages|src)\/$/.test(top) || entries.some(([path]) => path === `${top}package.json`);
  const wrapper = isProject && entries.every(([path]) => path.startsWith(top)) ? top : "";
  const files = entries
    .map(([path, content]) => [path.slice(wrapper.length), () => decodeSource(content.length, () => content)] as const)
    .filter(([path]) => !isSkipped(path))
    .sort(([a], [b]) => (a < b ? -1 : 1));
  return { files: new Map(files), warnings: [] };
}

/** A file's text, or an empty string if it is missing or cannot be read. */
export function readText({ files }: FileTree, path: string): string {
  try {
    return files.get(path)?.() ?? "";
  } catch {
    return "";
  }
}
