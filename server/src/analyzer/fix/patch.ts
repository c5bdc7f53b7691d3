import { ensure, groupBy } from "@rolegrid/shared/collections";
import { literal } from "@rolegrid/shared/export/source-code";
import type { Warning } from "@rolegrid/shared/input-error";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { writeMatrixFile } from "@rolegrid/shared/matrix/write";
import { count, quote } from "@rolegrid/shared/text/words";
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import type { Audit } from "../audit";
import { rowsToAdd } from "../matrix/first-matrix";
import { rowFinder } from "../matrix/resources";
import { labelOf, placeOf, type Report } from "../report";
import { type Tree, textIn } from "../source/file-tree";
import type { Source } from "../source/source-file";
import type { Judged } from "../verdicts/classify-route";
import { generatedFiles } from "./generated-files";
import { guardIn, type Helper, helperFor } from "./guard-setup";
import { guardNameFor, guardSplices, isClientPage } from "./insert-guard";
import { keyFinder } from "./suggestions";
import { type Splice, spliced } from "./text-edits";
import { contentPathOf } from "./wrappers";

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
  const [keyOf, rowsOf] = [keyFinder(report.routes, target.matrix), rowFinder(matrix, report.routes)];
  const findingsAt = groupBy(
    report.findings.filter(({ fix }) => fix),
    placeOf,
  );
  const warnings: Warning[] = [];
  const changes = new Map<Source, Map<string, Splice[]>>();
  const moved = new Map<string, string>();
  const routesIn = groupBy(report.routes, ({ file }) => file);
  const helpers = new Map<string, { helper: Helper; keys: string[] }>();

  for (const [at, route] of report.routes.entries()) {
    const one = judged[at];
    if (!one || !findingsAt.has(placeOf(route))) continue;
    const { entry } = one;
    const { source } = entry.site;
    const warn = (message: string): number =>
      warnings.push({ place: `${route.file}:${route.line}`, message: `${labelOf(route)} ${message}` });
    const key = keyOf(route);
    const { framework } = entry;
    const used = ensure(helpers, `${framework} ${entry.root}`, () => ({
      helper: helperFor(project, entry.root, framework),
      keys: [],
    }));
    const corrected = correction(one, key);
    // A registration that serves several paths cannot take a guard for each.
    const isShared =
      !framework.startsWith("next") && judged.some((other) => other !== one && other.entry.node === entry.node);
    const methods = (routesIn.get(route.file) ?? []).map((other) => ({
      method: other.method,
      key: findingsAt.has(placeOf(other)) ? keyOf(other) : undefined,
    }));
    const contentPath = isClientPage(entry) ? contentPathOf(source.path) : undefined;
    const isEditable = !isShared && !source.text.includes("\ufffd") && !tree.files.has(contentPath ?? "");
    const guard = isEditable && !corrected ? guardIn(project, source, used.helper, guardNameFor(entry)) : undefined;
    const splices = corrected ?? (guard && guardSplices(entry, guard.name, key, methods));
    if (!splices) {
      warn("is not in the patch. Guard it by hand, with the lines in the report.");
      continue;
    }
    // One function in the Pages Router guards all of a file's methods.
    const own = { source, id: framework === "next-pages" ? "front" : placeOf(route), splices };
    for (const change of [...(guard?.changes ?? []), own])
      ensure(changes, change.source, () => new Map()).set(change.id, change.splices);
    if (contentPath) moved.set(contentPath, source.text);
    if (!corrected || used.helper.existing) used.keys.push(key);
    if (!corrected && rowsOf(route).some(({ cells }) => Object.values(cells).some(Array.isArray)))
      warn(`needs its record for the conditions of ${quote(key)}: give its guard a load option. Until then they fail.`);
  }

  const files = new Map(moved);
  for (const [{ path, text }, named] of changes) files.set(path, spliced(text, [...named.values()].flat()));
  for (const { helper, keys } of [...helpers.values()].filter((one) => one.keys.length > 0)) {
    for (const [path, text] of await generatedFiles(tree, helper, matrix, keys)) files.set(path, text);
    if (!tree.files.has(helper.path))
      warnings.push({
        place: helper.path,
        message: "Write its getUser. Until then, every caller is treated as a visitor.",
      });
  }
  const isNew = target.path !== undefined && !tree.files.has(target.path);
  if (target.path && (added.length > 0 || (isNew && files.size > 0))) files.set(target.path, writeMatrixFile(matrix));
  if (added.length > 0) {
    const where = target.path ? `The patch adds them to ${target.path}` : "Add them with --draft or --write-matrix";
    warnings.push({
      message: `The matrix lacks ${count(added.length, "resource")}. ${where}. Then decide who gets each.`,
    });
  }
  return { diff: [...files].map(([path, text]) => diffOf(tree, path, text)).join(""), warnings };
}
