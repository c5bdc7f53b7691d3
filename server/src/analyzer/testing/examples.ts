import { readFileSync } from "node:fs";
import { parseMatrixFile } from "@rolegrid/shared/matrix/parse";
import { folderTree } from "../source/file-tree";

/** An example application's committed files, by path, and its matrix. */
export function example(name) {
  const entries = [...folderTree(`examples/${name}`).files].filter(([path]) => !/^(generated\/|next-env)/.test(path));
  const matrix = parseMatrixFile(readFileSync(`examples/${name}/matrix.json`, "utf8"));
  return { files: Object.fromEntries(entries.map(([path, read]) => [path, read()])), matrix };
}

// Each way in which the examples use a guard, with the replacement that removes it.
const GUARDS = [
  [/^ {2}await requirePermission\(.*\n/gm, ""],
  [/= await requirePermission\([^;]*\);/g, '= JSON.parse("{}");'],
  [/withPermission\("[^"]*"(, \{[^;]*?\n\})?\)/g, ""],
  [/requirePermission\("[^"]*"(, \{ load \})?\), /g, ""],
];

export const withoutGuards = (text) => GUARDS.reduce((left, [guard, rest]) => left.replace(guard, rest), text);

/** One copy of the text for each guard in it, with only that guard removed. */
export function withoutEachGuard(text) {
  const found = GUARDS.flatMap(([guard, rest]) => [...text.matchAll(guard)].map((match) => ({ match, rest })));
  return found.map(({ match, rest }) => text.slice(0, match.index) + rest + text.slice(match.index + match[0].length));
}
