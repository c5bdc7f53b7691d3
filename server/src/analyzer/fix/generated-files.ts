import { posix } from "node:path";
import { setUpCode } from "@rolegrid/shared/export/guards/set-up";
import { outputOf } from "@rolegrid/shared/export/registry";
import { literal } from "@rolegrid/shared/export/source-code";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { type FileTree, readText } from "../source/file-tree";
import { ancestorFolders } from "../source/module-resolver";
import type { GuardSetup } from "./guard-setup";
import { asJavaScript } from "./javascript";

/** The generated files and tests to write: the missing ones, or all of them if they lack one of the `keys`. */
export async function generatedFiles(
  tree: FileTree,
  setup: GuardSetup,
  matrix: Matrix,
  keys: readonly string[],
): Promise<[string, string][]> {
  const { framework, folder, extension } = setup;
  const inLanguage = (path: string, text: string): [string, string] =>
    extension ? asJavaScript(path, text, extension) : [path, text];
  const outputs = await Promise.all(
    [framework === "next-pages" ? ("typescript" as const) : framework, "tests" as const].map((format) =>
      outputOf(matrix, format, {}),
    ),
  );
  const table = readText(tree, posix.join(folder, `permissions${extension ?? ".ts"}`));
  const isStale = keys.some((key) => !table.includes(extension ? `[${literal(key)}, ` : `| ${literal(key)}`));
  const hasVitest = ancestorFolders(folder).some((above) =>
    readText(tree, posix.join(above, "package.json")).includes('"vitest"'),
  );
  const files = outputs
    .flatMap(({ files }) => files)
    .flatMap(({ name, content: given }): [string, string][] => {
      if (typeof given !== "string") return [];
      const [path, content] = inLanguage(posix.join(folder, name), given);
      if (tree.files.has(path) && !isStale) return [];
      // The application's build type-checks tests too, and would fail on an import of Vitest if that is not installed.
      const isUnchecked =
        !extension &&
        !hasVitest &&
        content.includes('from "vitest"') &&
        (!tree.files.has(path) || readText(tree, path).includes("@ts-nocheck"));
      return [[path, isUnchecked ? `// @ts-nocheck: remove this line once Vitest is installed.\n${content}` : content]];
    });
  return tree.files.has(setup.path)
    ? files
    : [...files, inLanguage(setup.path.replace(/\.m?js$/, ".ts"), setUpCode(framework))];
}
