import { posix } from "node:path";
import { ensure } from "@rolegrid/shared/collections";
import type { Export } from "../interpreter/modules";
import type { Project } from "../interpreter/project";
import { NOTHING, type Reply, textOf, thing, unknown, type Value } from "../interpreter/values";
import { nodeRequest, nodeResponse, requestOf, sent } from "../models/http";
import { foldersUp } from "../source/module-resolver";
import { hasDirective, type Site, spelling, walk } from "../source/source-file";
import { callHandler, collectReplies, type Entry, type Stage, unreadable } from "./entry-point";
import { fileNamed, type Place, placeOf } from "./next-file-routes";
import { middlewareFor } from "./next-middleware";

const METHODS = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS"];

type Handler = Stage & Pick<Entry, "method" | "node">;

function basePathOf(project: Project, root: string): string {
  const file = fileNamed(project.tree, posix.join(root, "next.config"));
  let found = "";
  if (!file || !project.source(file).text.includes("basePath")) return found;
  const { source, scope } = project.module(file);
  project.apart({ type: "visitor" }, false, () =>
    walk(source.body, (node, parents) => {
      const isSetting = parents.filter(({ type }) => type === "ObjectExpression").length === 1;
      if (node.type === "Property" && spelling(node.key) === "basePath" && isSetting)
        found ||= textOf(project.evaluate(node.value, scope)) ?? "";
    }),
  );
  return found;
}

/** An export that `export *` brought in is placed at the top of the file. */
function locate(project: Project, file: string, found: Export | undefined): { site: Site; node?: Export["node"] } {
  const { source, exports } = project.module(file);
  const node = found && [...exports.values()].includes(found) ? found.node : undefined;
  return { site: { source, at: node?.start ?? 0 }, node };
}

const shown = (reply: Reply): Reply => (reply.type === "empty" ? { ...reply, type: "content" } : reply);
const pageProps = (): Value => thing({ children: unknown("children") }, sent);

function defaultOf(project: Project, file: string): Export | undefined {
  const { source, exports } = project.module(file);
  const [node] = source.body;
  if (exports.size > 0 || !node) return project.exportsOf(file).get("default");
  const value = (): Value =>
    project.field(project.load(source, `./${posix.basename(file)}`), "default", { source, at: 0 });
  return /\bmodule\.exports\b/.test(source.text) ? { node, value } : undefined;
}

/** A page or a layout of the App Router. One that runs in the browser has been sent, whatever it decides there. */
function component(project: Project, file: string): Handler {
  const source = project.source(file);
  if (source.fault)
    return {
      method: "GET",
      site: { source, at: source.fault.at },
      serve: unreadable(project, { source, at: source.fault.at }),
    };
  const found = defaultOf(project, file);
  const { site } = locate(project, file, found);
  const main = found?.value() ?? unknown();
  const node = main.is === "closure" && main.scope === project.module(file).scope ? main.node : undefined;
  const serve = (): void => {
    const isClient = hasDirective((main.is === "closure" ? main.scope.source : source).body, "use client");
    collectReplies(project, site, () => callHandler(project, main, [pageProps()], site));
    if (isClient) project.trace.replies.push({ is: "reply", type: "content", site });
  };
  return { method: "GET", site, node, serve };
}

function routeHandlers(project: Project, file: string): Handler[] {
  const exports = project.exportsOf(file);
  const handlers = METHODS.flatMap((method) => {
    const found = exports.get(method);
    if (!found) return [];
    const { site, node } = locate(project, file, found);
    const work = (): Value =>
      callHandler(project, found.value(), [requestOf({ method }), thing({ params: sent("params") })], site);
    return { method, site, node, serve: () => collectReplies(project, site, work) };
  });
  const { source, stars } = project.module(file);
  const isHidden =
    stars.some((specifier) => !project.resolve(file, specifier)) ||
    (exports.size === 0 && /\bexports\b/.test(source.text));
  const site = { source, at: 0 };
  const rest = {
    method: "ALL",
    site,
    serve: () => collectReplies(project, site, () => callHandler(project, unknown(), [], site)),
  };
  return isHidden ? [...handlers, rest] : handlers;
}

/** One function takes every method, so each that it tells apart is a route of its own. */
function pagesApi(project: Project, file: string): Handler[] {
  const found = defaultOf(project, file);
  if (!found) return [];
  const { site } = locate(project, file, found);
  const serving = (method?: string) => (): void =>
    collectReplies(project, site, () => {
      project.settle(
        callHandler(project, found.value(), [nodeRequest(project, { method }), nodeResponse(project)], site),
      );
      return NOTHING;
    });
  const named = [...project.apart({ type: "insider" }, true, serving()).methods].filter((one) => METHODS.includes(one));
  const answers = (method: string): boolean => {
    const { replies, deeds, isCutShort } = project.apart({ type: "insider" }, true, serving(method));
    return isCutShort || deeds.some(({ type }) => type !== "task") || replies.some(({ type }) => type === "content");
  };
  const handlers = named.map((method) => ({ method, site, serve: serving(method) }));
  if (named.length === 0) return [{ method: "ALL", site, serve: serving() }];
  return answers("OTHER") ? [...handlers, { method: "ALL", site, serve: serving("OTHER") }] : handlers;
}

function pagesPage(project: Project, file: string): Handler[] {
  const found = defaultOf(project, file);
  if (!found) return [];
  const onServer = project.exportsOf(file).get("getServerSideProps");
  const { site } = locate(project, file, onServer ?? found);
  const serve = (): void => {
    const context = thing({ req: nodeRequest(project, {}), res: nodeResponse(project) }, sent);
    collectReplies(
      project,
      site,
      () => (onServer ? callHandler(project, onServer.value(), [context], site) : NOTHING),
      shown,
    );
    const { caller, replies } = project.trace;
    if (caller.type !== "visitor" || !replies.some(({ type }) => type === "content")) return;
    project.inBrowser = true;
    project.attempt(() => project.call(found.value(), [pageProps()], site));
  };
  return [{ method: "GET", site, serve }];
}

function handlersAt(project: Project, file: string, { router }: Place, kind: "page" | "api"): Handler[] {
  if (project.source(file).fault) return [{ ...component(project, file), method: kind === "page" ? "GET" : "ALL" }];
  if (router === "pages") return (kind === "api" ? pagesApi : pagesPage)(project, file);
  return kind === "api" ? routeHandlers(project, file) : [component(project, file)];
}

/** The pages and route handlers of every Next.js application among the files. */
export function nextEntries(project: Project, files: readonly string[]): Entry[] {
  const basePaths = new Map<string, string>();
  const layouts = new Map<string, Stage>();
  return files.flatMap((file) => {
    const place = placeOf(project.tree, file);
    if (!place) return [];
    const { root, router, folder, path } = place;
    const isApi = router === "app" ? posix.basename(file).startsWith("route.") : /^\/api(\/|$)/.test(path);
    const kind = isApi ? "api" : "page";
    const basePath = ensure(basePaths, root, () => basePathOf(project, root));
    const above = foldersUp(posix.dirname(file)).filter((one) => !isApi && router === "app" && one.startsWith(folder));
    const layoutFiles = above.flatMap((one) =>
      ["layout", "template"].flatMap((name) => fileNamed(project.tree, `${one}/${name}`) ?? []),
    );
    return handlersAt(project, file, place, kind).map((handler) => ({
      ...handler,
      kind,
      root,
      framework: router === "app" ? "next" : "next-pages",
      path: basePath && path === "/" ? basePath : basePath + path,
      basePath: basePath || undefined,
      layouts: layoutFiles.map((layout) => ensure(layouts, layout, () => component(project, layout))),
      middleware: middlewareFor(project, place, handler.method),
    }));
  });
}
