import { ensure, groupBy } from "@rolegrid/shared/collections";
import { literal } from "@rolegrid/shared/export/source-code";
import type { Warning } from "@rolegrid/shared/input-error";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { writeMatrixFile } from "@rolegrid/shared/matrix/write";
import { count, quote } from "@rolegrid/shared/text/words";
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import type { Audit } from "../audit";
import { resourcesToAdd } from "../matrix/first-matrix";
import { resourceFinder } from "../matrix/resources";
import { labelOf, type Report, routeIdOf } from "../report";
import { type FileTree, readText } from "../source/file-tree";
import type { SourceFile } from "../source/source-file";
import type { ClassifiedRoute } from "../verdicts/classify-route";
import { generatedFiles } from "./generated-files";
import { type GuardSetup, guardSetupFor, importGuard } from "./guard-setup";
import { guardEdits, guardNameFor, isClientPage } from "./insert-guard";
import { permissionFinder } from "./suggestions";
import { applyEdits, type TextEdit } from "./text-edits";
import { contentPathOf } from "./wrappers";

export interface PatchTarget {
  matrix: Matrix;
  /** The path of the matrix file within the application, whether it exists or the patch creates it. */
  path?: string;
}

/** If the route's own guard names a single wrong permission, replaces that key instead of adding a second guard. */
function correctPermission({ claims, route, entryPoint }: ClassifiedRoute, key: string): TextEdit[] | undefined {
  const [asked] =
    route.level === "permission" && route.status === "protected" && route.keys.length === 1 ? route.keys : [];
  const { source, node } = claims.find(({ keys }) => asked && keys?.includes(asked))?.site ?? {};
  const within =
    entryPoint.node &&
    node &&
    source === entryPoint.site.source &&
    entryPoint.node.start <= node.start &&
    node.end <= entryPoint.node.end;
  const argument =
    within && node.type === "CallExpression"
      ? node.arguments.find((classifiedRoute) => classifiedRoute.type === "Literal" && classifiedRoute.value === asked)
      : undefined;
  return argument && [{ start: argument.start, end: argument.end, text: literal(key) }];
}

function diffOf(tree: FileTree, path: string, text: string): string {
  const [old, from] = tree.files.has(path) ? [readText(tree, path), `a/${path}`] : ["", "/dev/null"];
  return old === text
    ? ""
    : createTwoFilesPatch(from, `b/${path}`, old, text, undefined, undefined, {
        context: 3,
        headerOptions: FILE_HEADERS_ONLY,
      });
}

/** A unified diff that guards every route with a finding. Its paths are relative to the audited folder. */
export async function createPatch(
  { project, classified }: Audit,
  report: Report,
  target: PatchTarget,
): Promise<{ diff: string; warnings: Warning[] }> {
  const { tree } = project;
  const added = resourcesToAdd(report, target.matrix);
  const matrix = { ...target.matrix, resources: [...target.matrix.resources, ...added] };
  const [keyOf, resourcesOf] = [permissionFinder(report.routes, target.matrix), resourceFinder(matrix, report.routes)];
  const findingsAt = groupBy(
    report.findings.filter(({ fix }) => fix),
    routeIdOf,
  );
  const warnings: Warning[] = [];
  const changes = new Map<SourceFile, Map<string, TextEdit[]>>();
  const moved = new Map<string, string>();
  const routesIn = groupBy(report.routes, ({ file }) => file);
  const setups = new Map<string, { setup: GuardSetup; keys: string[] }>();

  for (const [index, route] of report.routes.entries()) {
    const classifiedRoute = classified[index];
    if (!classifiedRoute || !findingsAt.has(routeIdOf(route))) continue;
    const { entryPoint } = classifiedRoute;
    const { source } = entryPoint.site;
    const warn = (message: string): number =>
      warnings.push({ place: `${route.file}:${route.line}`, message: `${labelOf(route)} ${message}` });
    const key = keyOf(route);
    const { framework } = entryPoint;
    const used = ensure(setups, `${framework} ${entryPoint.root}`, () => ({
      setup: guardSetupFor(project, entryPoint.root, framework),
      keys: [],
    }));
    const corrected = correctPermission(classifiedRoute, key);
    // A registration that serves several paths cannot take a guard for each.
    const isShared =
      !framework.startsWith("next") &&
      classified.some((other) => other !== classifiedRoute && other.entryPoint.node === entryPoint.node);
    const methods = (routesIn.get(route.file) ?? []).map((other) => ({
      method: other.method,
      key: findingsAt.has(routeIdOf(other)) ? keyOf(other) : undefined,
    }));
    const contentPath = isClientPage(entryPoint) ? contentPathOf(source.path) : undefined;
    const isEditable = !isShared && !source.text.includes("\ufffd") && !tree.files.has(contentPath ?? "");
    const guard =
      isEditable && !corrected ? importGuard(project, source, used.setup, guardNameFor(entryPoint)) : undefined;
    const edits = corrected ?? (guard && guardEdits(entryPoint, guard.name, key, methods));
    if (!edits) {
      warn("is not in the patch. Guard it by hand, with the lines in the report.");
      continue;
    }
    // In the Pages Router, one wrapper guards all of a file's methods, so their changes share an id.
    const routeChange = { source, id: framework === "next-pages" ? "wrapper" : routeIdOf(route), edits };
    for (const change of [...(guard?.changes ?? []), routeChange])
      ensure(changes, change.source, () => new Map()).set(change.id, change.edits);
    if (contentPath) moved.set(contentPath, source.text);
    if (!corrected || used.setup.existing) used.keys.push(key);
    if (!corrected && resourcesOf(route).some(({ cells }) => Object.values(cells).some(Array.isArray)))
      warn(`needs its record for the conditions of ${quote(key)}: give its guard a load option. Until then they fail.`);
  }

  const files = new Map(moved);
  for (const [{ path, text }, named] of changes) files.set(path, applyEdits(text, [...named.values()].flat()));
  for (const { setup, keys } of [...setups.values()].filter((classifiedRoute) => classifiedRoute.keys.length > 0)) {
    for (const [path, text] of await generatedFiles(tree, setup, matrix, keys)) files.set(path, text);
    if (!tree.files.has(setup.path))
      warnings.push({
        place: setup.path,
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
