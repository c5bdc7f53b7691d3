import { posix } from "node:path";
import { outputOf } from "@rolegrid/shared/export/registry";
import { literal } from "@rolegrid/shared/export/source-code";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { type Tree, textIn } from "../source/file-tree";
import { foldersUp } from "../source/module-resolver";
import { type Helper, helperText } from "./guard-setup";
import { asJavaScript } from "./javascript";

/** The generated files and tests that are missing. All of them, where they lack a permission that is now used. */
export async function generatedFiles(
  tree: Tree,
  helper: Helper,
  matrix: Matrix,
  keys: readonly string[],
): Promise<[string, string][]> {
  const { framework, folder, ending } = helper;
  const inLanguage = (path: string, text: string): [string, string] =>
    ending ? asJavaScript(path, text, ending) : [path, text];
  const outputs = await Promise.all(
    [framework === "next-pages" ? ("typescript" as const) : framework, "tests" as const].map((format) =>
      outputOf(matrix, format, {}),
    ),
  );
  const table = textIn(tree, posix.join(folder, `permissions${ending ?? ".ts"}`));
  const isStale = keys.some((key) => !table.includes(ending ? `[${literal(key)}, ` : `| ${literal(key)}`));
  const hasVitest = foldersUp(folder).some((above) =>
    textIn(tree, posix.join(above, "package.json")).includes('"vitest"'),
  );
  const files = outputs
    .flatMap(({ files }) => files)
    .flatMap(({ name, content: given }): [string, string][] => {
      if (typeof given !== "string") return [];
      const [path, content] = inLanguage(posix.join(folder, name), given);
      if (tree.files.has(path) && !isStale) return [];
      // The application's build checks the types of every file, tests included.
      const isUnchecked =
        !ending &&
        !hasVitest &&
        content.includes('from "vitest"') &&
        (!tree.files.has(path) || textIn(tree, path).includes("@ts-nocheck"));
      return [[path, isUnchecked ? `// @ts-nocheck: remove this line once Vitest is installed.\n${content}` : content]];
    });
  return tree.files.has(helper.path)
    ? files
    : [...files, inLanguage(helper.path.replace(/\.m?js$/, ".ts"), helperText(helper))];
}
