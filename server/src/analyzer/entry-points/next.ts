import { posix } from "node:path";
import { ensure } from "@rolegrid/shared/collections";
import type { ModuleExport } from "../interpreter/modules";
import type { Project } from "../interpreter/project";
import { type Outcome, objectValue, stringOf, UNDEFINED, unknown, type Value } from "../interpreter/values";
import { nodeRequest, nodeResponse, requestInput, requestOf } from "../models/http";
import { ancestorFolders } from "../source/module-resolver";
import { hasDirective, identifierText, type Site, walk } from "../source/source-file";
import { callHandler, collectOutcomes, type EntryPoint, type RequestStage, simulateUnparsedFile } from "./entry-point";
import { findFileWithStem, locateNextRoute, type NextRouteLocation } from "./next-file-routes";
import { middlewareFor } from "./next-middleware";

const METHODS = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS"];

type RouteHandler = RequestStage & Pick<EntryPoint, "method" | "node">;

function basePathOf(project: Project, root: string): string {
  const file = findFileWithStem(project.tree, posix.join(root, "next.config"));
  let found = "";
  if (!file || !project.source(file).text.includes("basePath")) return found;
  const { source, scope } = project.module(file);
  project.runIsolated({ type: "visitor" }, false, () =>
    walk(source.body, (node, parents) => {
      const isSetting = parents.filter(({ type }) => type === "ObjectExpression").length === 1;
      if (node.type === "Property" && identifierText(node.key) === "basePath" && isSetting)
        found ||= stringOf(project.evaluate(node.value, scope)) ?? "";
    }),
  );
  return found;
}

/** Where an export is declared. One that comes from `export *` is reported at the top of the file. */
function locate(
  project: Project,
  file: string,
  found: ModuleExport | undefined,
): { site: Site; node?: ModuleExport["node"] } {
  const { source, exports } = project.module(file);
  const node = found && [...exports.values()].includes(found) ? found.node : undefined;
  return { site: { source, offset: node?.start ?? 0 }, node };
}

const emptyAsContent = (outcome: Outcome): Outcome =>
  outcome.type === "empty" ? { ...outcome, type: "content" } : outcome;
const pageProps = (): Value => objectValue({ children: unknown("children") }, requestInput);

function defaultExportOf(project: Project, file: string): ModuleExport | undefined {
  const { source, exports } = project.module(file);
  const [node] = source.body;
  if (exports.size > 0 || !node) return project.exportsOf(file).get("default");
  const value = (): Value =>
    project.field(project.load(source, `./${posix.basename(file)}`), "default", { source, offset: 0 });
  return /\bmodule\.exports\b/.test(source.text) ? { node, value } : undefined;
}

/**
 * A page or layout of the App Router. A client component cannot protect a page: the browser has already received it
 * when its check runs.
 */
function componentHandler(project: Project, file: string): RouteHandler {
  const source = project.source(file);
  if (source.parseError)
    return {
      method: "GET",
      site: { source, offset: source.parseError.offset },
      simulate: simulateUnparsedFile(project, { source, offset: source.parseError.offset }),
    };
  const found = defaultExportOf(project, file);
  const { site } = locate(project, file, found);
  const main = found?.value() ?? unknown();
  const node = main.is === "closure" && main.scope === project.module(file).scope ? main.node : undefined;
  const simulate = (): void => {
    const isClient = hasDirective((main.is === "closure" ? main.scope.source : source).body, "use client");
    collectOutcomes(project, site, () => callHandler(project, main, [pageProps()], site));
    if (isClient) project.trace.outcomes.push({ is: "outcome", type: "content", site });
  };
  return { method: "GET", site, node, simulate };
}

function routeHandlers(project: Project, file: string): RouteHandler[] {
  const exports = project.exportsOf(file);
  const handlers = METHODS.flatMap((method) => {
    const found = exports.get(method);
    if (!found) return [];
    const { site, node } = locate(project, file, found);
    const work = (): Value =>
      callHandler(
        project,
        found.value(),
        [requestOf({ method }), objectValue({ params: requestInput("params") })],
        site,
      );
    return { method, site, node, simulate: () => collectOutcomes(project, site, work) };
  });
  const { source, starExports } = project.module(file);
  const hasUnknownExports =
    starExports.some((specifier) => !project.resolve(file, specifier)) ||
    (exports.size === 0 && /\bexports\b/.test(source.text));
  const site = { source, offset: 0 };
  const rest = {
    method: "ALL",
    site,
    simulate: () => collectOutcomes(project, site, () => callHandler(project, unknown(), [], site)),
  };
  return hasUnknownExports ? [...handlers, rest] : handlers;
}

/** A Pages Router API file has one handler. Each method that it compares `req.method` with becomes a separate route. */
function pagesApiHandlers(project: Project, file: string): RouteHandler[] {
  const found = defaultExportOf(project, file);
  if (!found) return [];
  const { site } = locate(project, file, found);
  const simulateMethod = (method?: string) => (): void =>
    collectOutcomes(project, site, () => {
      project.awaitValue(
        callHandler(project, found.value(), [nodeRequest(project, { method }), nodeResponse(project)], site),
      );
      return UNDEFINED;
    });
  const named = [...project.runIsolated({ type: "privileged" }, true, simulateMethod()).methods].filter((candidate) =>
    METHODS.includes(candidate),
  );
  const handlesMethod = (method: string): boolean => {
    const { outcomes, sideEffects, isIncomplete } = project.runIsolated(
      { type: "privileged" },
      true,
      simulateMethod(method),
    );
    return (
      isIncomplete || sideEffects.some(({ type }) => type !== "task") || outcomes.some(({ type }) => type === "content")
    );
  };
  const handlers = named.map((method) => ({ method, site, simulate: simulateMethod(method) }));
  if (named.length === 0) return [{ method: "ALL", site, simulate: simulateMethod() }];
  return handlesMethod("OTHER") ? [...handlers, { method: "ALL", site, simulate: simulateMethod("OTHER") }] : handlers;
}

function pagesPageHandlers(project: Project, file: string): RouteHandler[] {
  const found = defaultExportOf(project, file);
  if (!found) return [];
  const serverSideProps = project.exportsOf(file).get("getServerSideProps");
  const { site } = locate(project, file, serverSideProps ?? found);
  const simulate = (): void => {
    const context = objectValue({ req: nodeRequest(project, {}), res: nodeResponse(project) }, requestInput);
    collectOutcomes(
      project,
      site,
      () => (serverSideProps ? callHandler(project, serverSideProps.value(), [context], site) : UNDEFINED),
      emptyAsContent,
    );
    const { caller, outcomes } = project.trace;
    if (caller.type !== "visitor" || !outcomes.some(({ type }) => type === "content")) return;
    project.inBrowser = true;
    project.runPath(() => project.call(found.value(), [pageProps()], site));
  };
  return [{ method: "GET", site, simulate }];
}

function handlersAt(
  project: Project,
  file: string,
  { router }: NextRouteLocation,
  kind: "page" | "api",
): RouteHandler[] {
  if (project.source(file).parseError)
    return [{ ...componentHandler(project, file), method: kind === "page" ? "GET" : "ALL" }];
  if (router === "pages") return (kind === "api" ? pagesApiHandlers : pagesPageHandlers)(project, file);
  return kind === "api" ? routeHandlers(project, file) : [componentHandler(project, file)];
}

/** The pages and route handlers of every Next.js application among the files. */
export function findNextRoutes(project: Project, files: readonly string[]): EntryPoint[] {
  const basePaths = new Map<string, string>();
  const layouts = new Map<string, RequestStage>();
  return files.flatMap((file) => {
    const location = locateNextRoute(project.tree, file);
    if (!location) return [];
    const { root, router, folder, path } = location;
    const isApi = router === "app" ? posix.basename(file).startsWith("route.") : /^\/api(\/|$)/.test(path);
    const kind = isApi ? "api" : "page";
    const basePath = ensure(basePaths, root, () => basePathOf(project, root));
    const parentFolders = ancestorFolders(posix.dirname(file)).filter(
      (candidate) => !isApi && router === "app" && candidate.startsWith(folder),
    );
    const layoutFiles = parentFolders.flatMap((candidate) =>
      ["layout", "template"].flatMap((name) => findFileWithStem(project.tree, `${candidate}/${name}`) ?? []),
    );
    return handlersAt(project, file, location, kind).map((handler) => ({
      ...handler,
      kind,
      root,
      framework: router === "app" ? "next" : "next-pages",
      path: basePath && path === "/" ? basePath : basePath + path,
      basePath: basePath || undefined,
      layouts: layoutFiles.map((layout) => ensure(layouts, layout, () => componentHandler(project, layout))),
      middleware: middlewareFor(project, location, handler.method),
    }));
  });
}
