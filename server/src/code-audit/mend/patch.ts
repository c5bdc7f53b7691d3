import { posix } from "node:path";
import { ensure, groupBy } from "@rolegrid/shared/collections";
import { outputOf } from "@rolegrid/shared/export/registry";
import { literal } from "@rolegrid/shared/export/source-code";
import type { Warning } from "@rolegrid/shared/input-error";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { writeMatrixFile } from "@rolegrid/shared/matrix/write";
import { count, quote } from "@rolegrid/shared/text/words";
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import type { Audit } from "../audit";
import type { Judged } from "../judge/judge";
import { rowsToAdd } from "../matrix/first-matrix";
import { rowFinder } from "../matrix/rows";
import { foldersUp } from "../read/resolve";
import { type Tree, textIn } from "../read/tree";
import { labelOf, placeOf, type Report } from "../report";
import { keyFinder } from "./guard-lines";
import { type Changes, change, guardIn, type Helper, helperFor, helperText } from "./helper";
import { guardNameFor, guardSplices, type Splice, spliced } from "./insertions";

export interface PatchTarget {
  matrix: Matrix;
  /** The matrix's file among the application's, present or to be written. */
  path?: string;
}

/** Where the route's own guard names one wrong permission, that is corrected rather than joined by a second. */
function correction({ claims, route, entry }: Judged, key: string): Splice[] | undefined {
  const [asked] =
    route.level === "permission" && route.status === "protected" && route.keys.length === 1 ? route.keys : [];
  const { source, node } = claims.find(({ keys }) => asked && keys?.includes(asked))?.site ?? {};
  const within =
    entry.node && node && source === entry.site.source && entry.node.start <= node.start && node.end <= entry.node.end;
  const argument =
    within && node.type === "CallExpression"
      ? node.arguments.find((one) => one.type === "Literal" && one.value === asked)
      : undefined;
  return argument && [{ start: argument.start, end: argument.end, text: literal(key) }];
}

/** The generated files and tests that are missing. All of them, where they lack a permission that is now used. */
async function generatedFiles(
  tree: Tree,
  helper: Helper,
  matrix: Matrix,
  keys: readonly string[],
): Promise<[string, string][]> {
  const outputs = await Promise.all([helper.framework, "tests" as const].map((format) => outputOf(matrix, format, {})));
  const table = textIn(tree, posix.join(helper.folder, "permissions.ts"));
  const isStale = keys.some((key) => !table.includes(`| ${literal(key)}`));
  const hasVitest = foldersUp(helper.folder).some((folder) =>
    textIn(tree, posix.join(folder, "package.json")).includes('"vitest"'),
  );
  const files = outputs
    .flatMap(({ files }) => files)
    .flatMap(({ name, content }): [string, string][] => {
      const path = posix.join(helper.folder, name);
      if (typeof content !== "string" || (tree.files.has(path) && !isStale)) return [];
      // The application's build checks the types of every file, tests included.
      const isUnchecked =
        !hasVitest &&
        content.includes('from "vitest"') &&
        (!tree.files.has(path) || textIn(tree, path).includes("@ts-nocheck"));
      return [[path, isUnchecked ? `// @ts-nocheck: remove this line once Vitest is installed.\n${content}` : content]];
    });
  return helper.existing ? files : [...files, [helper.path, helperText(helper)]];
}

function diffOf(tree: Tree, path: string, text: string): string {
  const [old, from] = tree.files.has(path) ? [textIn(tree, path), `a/${path}`] : ["", "/dev/null"];
  return old === text
    ? ""
    : createTwoFilesPatch(from, `b/${path}`, old, text, undefined, undefined, {
        context: 3,
        headerOptions: FILE_HEADERS_ONLY,
      });
}

/** A diff that guards every route with a finding. Its paths start at the audited folder. */
export async function patchOf(
  { project, judged }: Audit,
  report: Report,
  target: PatchTarget,
): Promise<{ diff: string; warnings: Warning[] }> {
  const { tree } = project;
  const added = rowsToAdd(report, target.matrix);
  const matrix = { ...target.matrix, resources: [...target.matrix.resources, ...added] };
  const [keyOf, rowsOf] = [keyFinder(report.routes, target.matrix), rowFinder(matrix)];
  const findingsAt = groupBy(
    report.findings.filter(({ fix }) => fix),
    placeOf,
  );
  const warnings: Warning[] = [];
  const changes: Changes = new Map();
  const helpers = new Map<string, { helper: Helper; keys: string[] }>();

  for (const [at, route] of report.routes.entries()) {
    const one = judged[at];
    if (!one || !findingsAt.has(placeOf(route))) continue;
    const { entry } = one;
    const { source } = entry.site;
    const warn = (message: string): number =>
      warnings.push({ place: `${route.file}:${route.line}`, message: `${labelOf(route)} ${message}` });
    const key = keyOf(route);
    const framework = entry.framework === "next-pages" ? "next" : entry.framework;
    const used = ensure(helpers, `${framework} ${entry.root}`, () => ({
      helper: helperFor(project, entry.root, framework),
      keys: [],
    }));
    const corrected = correction(one, key);
    // A registration that serves several paths cannot take a guard for each.
    const isShared = framework !== "next" && judged.some((other) => other !== one && other.entry.node === entry.node);
    const isEditable = !isShared && !source.text.includes("\ufffd") && guardSplices(entry, "", key);
    const guard =
      isEditable && !corrected ? guardIn(project, source, used.helper, guardNameFor(entry), changes) : undefined;
    const splices = corrected ?? (guard && guardSplices(entry, guard, key));
    if (!splices) {
      warn("is not in the patch. Guard it by hand, with the lines in the report.");
      continue;
    }
    change(changes, source, placeOf(route), splices);
    if (!corrected || used.helper.existing) used.keys.push(key);
    if (!corrected && rowsOf(route).some(({ cells }) => Object.values(cells).some(Array.isArray)))
      warn(`needs its record for the conditions of ${quote(key)}: give its guard a load option. Until then they fail.`);
  }

  const files = new Map(
    [...changes].map(([{ path, text }, named]) => [path, spliced(text, [...named.values()].flat())]),
  );
  for (const { helper, keys } of [...helpers.values()].filter((one) => one.keys.length > 0)) {
    for (const [path, text] of await generatedFiles(tree, helper, matrix, keys)) files.set(path, text);
    if (!helper.existing)
      warnings.push({
        place: helper.path,
        message: "Write its getUser. Until then, every caller is treated as a visitor.",
      });
  }
  const isNew = target.path !== undefined && !tree.files.has(target.path);
  if (target.path && (added.length > 0 || (isNew && files.size > 0))) files.set(target.path, writeMatrixFile(matrix));
  if (added.length > 0) {
    const where = target.path ? `The patch adds them to ${target.path}` : "Add them with --draft or --write-matrix";
    warnings.push({ message: `The matrix lacks ${count(added.length, "row")}. ${where}, and decide who gets each.` });
  }
  return { diff: [...files].map(([path, text]) => diffOf(tree, path, text)).join(""), warnings };
}
