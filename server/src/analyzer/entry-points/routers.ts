import { unique } from "@rolegrid/shared/collections";
import { importsOf } from "../interpreter/modules";
import type { Project } from "../interpreter/project";
import { isAuthLike, isRateLimit } from "../interpreter/side-effects";
import {
  isCallable,
  isFunction,
  NOTHING,
  native,
  optionsOf,
  textOf,
  truthOf,
  unknown,
  type Value,
} from "../interpreter/values";
import { honoContext, nodeRequest, nodeResponse } from "../models/http";
import { passOn } from "../models/outcomes";
import { type Router, routersOf, routerValue } from "../models/routers";
import { textIn } from "../source/file-tree";
import { namesIn, type Site, walk } from "../source/source-file";
import { callHandler, collectReplies, type Entry } from "./entry-point";
import { packageOf } from "./next-file-routes";
import { covers, flatten, isSurelyBefore, mountedIn, type Placed } from "./router-layers";

const IMPORTS_FRAMEWORK =
  /(from|require\()\s*["'](express|express-promise-router|hono|hono\/(tiny|quick)|@hono\/zod-openapi)["']/;
const REGISTERS = /\b(app|router|server|api|\w+Router)\s*\.\s*(get|post|put|patch|delete|all|use|route)\(/;

/** Functions such as `createApp()` or `addRoutes(app)` that no top level was seen to call. */
function callSetUps(project: Project, file: string, framework: Router["framework"]): void {
  const { source, scope } = project.module(file);
  walk(source.body, (node, parents) => {
    if (!isFunction(node) || project.entered.has(node) || parents.some(isFunction)) return;
    if (!/\.\s*(get|post|put|patch|delete|all|use|route)\(\s*["'`]\//.test(source.text.slice(node.start, node.end)))
      return;
    project.apart({ type: "visitor" }, false, () => {
      const args = node.params.map((param) =>
        /^(app|router|server)$/.test(namesIn(param).join())
          ? routerValue(project, { framework, layers: [], isPart: true })
          : unknown("given"),
      );
      project.call({ is: "closure", node, scope }, args, { source, at: node.start });
    });
  });
}

/** Entry files go first, so that modules register their routes in the order in which the application loads them. */
function loadRouters(project: Project, files: readonly string[]): void {
  const texts = files.map((file) => ({ file, text: textIn(project.tree, file) }));
  const using = texts.filter(({ text }) => IMPORTS_FRAMEWORK.test(text));
  if (using.length === 0) return;
  const framework = using.some(({ text }) => /["']express["']/.test(text)) ? "express" : "hono";
  const candidates = unique([...using, ...texts.filter(({ text }) => REGISTERS.test(text))]).map(({ file }) => file);
  for (const file of candidates) project.eager.add(file);
  const imported = new Set(
    candidates.flatMap((file) => importsOf(project.source(file)).map((one) => project.resolve(file, one))),
  );
  const ordered = [
    ...candidates.filter((file) => !imported.has(file)),
    ...candidates.filter((file) => imported.has(file)),
  ];
  for (const file of ordered) project.module(file);
  for (const file of ordered) callSetUps(project, file, framework);
}

interface Step {
  handler: Value;
  site: Site;
  isSure: boolean;
}

function follow(project: Project, steps: readonly Step[], framework: Router["framework"], method: string): void {
  const address = { method: method === "ALL" ? undefined : method };
  const given =
    framework === "hono" ? [honoContext(project, address)] : [nodeRequest(project, address), nodeResponse(project)];
  // A step that calls next() in several places would otherwise have the rest followed for each, over and over.
  const visits = steps.map(() => 0);
  function from(at: number, caller: Site): Value {
    const step = steps[at];
    if (!step) project.trace.replies.push(passOn(caller));
    visits[at] = (visits[at] ?? 0) + 1;
    if (!step || (visits[at] ?? 0) > 8) return NOTHING;
    const { handler, site, isSure } = step;
    const next = native(([error = NOTHING], called) =>
      project.each(error, (option) => {
        const isError =
          framework === "express" &&
          !/^router?$/.test(textOf(option) ?? "") &&
          (truthOf(option) ?? (option.is === "unknown" && /Error\(\)/.test(option.name)));
        return isError ? project.raise(option) : from(at + 1, called);
      }),
    );
    if (!isSure) project.perhaps(() => from(at + 1, site));
    const work = (option: Value): Value => {
      if (isCallable(option) || at === steps.length - 1) return callHandler(project, option, [...given, next], site);
      if (option.is === "unknown" && isRateLimit(option.name)) project.trace.limitsRate = true;
      if (
        option.is === "unknown" &&
        (isAuthLike(option) || (/^[.~@#]\S*\/.*:/.test(option.name) && !/^@\w/.test(option.name)))
      )
        project.doubt(site, "Middleware before it may be a check, but the audit does not know it.");
      return from(at + 1, site);
    };
    const { stack } = project;
    project.stack = [];
    collectReplies(project, site, () => {
      const result = project.settle(project.each(handler, work));
      return framework === "hono" ? result : NOTHING;
    });
    project.stack = stack;
    return NOTHING;
  }
  if (steps[0]) from(0, steps[0].site);
}

const handlesErrors = (handler: Value): boolean =>
  optionsOf(handler).every((one) => one.is === "closure" && one.node.params.length === 4);

function entriesOf(project: Project, router: Router): Entry[] {
  const { framework, isPart } = router;
  const placed = flatten(project, router);
  const stepsOf = (layer: Placed, isSure: boolean): Step[] =>
    layer.handlers
      .filter((handler) => !handlesErrors(handler))
      .map((handler) => ({ handler, site: layer.site, isSure }));
  return placed.flatMap((route, at) => {
    const { site, segments } = route;
    const own = stepsOf(route, true);
    // What `use` mounts at a path may be a handler rather than middleware.
    const method = route.method ?? "ALL";
    const path = `/${segments.join("/").replace(/\*\*$/, "*")}`;
    if (!route.method && (path === "/*" || own.at(-1)?.handler.is !== "closure")) return [];
    const passes = (): boolean =>
      project
        .apart({ type: "insider" }, true, () => follow(project, own, framework, method))
        .replies.some(({ type }) => type === "pass");
    if ((!route.method || method === "ALL" || path.includes("*")) && passes()) return [];
    const before = placed.slice(0, at).filter((layer) => covers(layer, { ...route, method }, framework));
    const steps = [...before.flatMap((layer) => stepsOf(layer, isSurelyBefore(layer, route))), ...own];
    const serve = (): void => {
      if (isPart) project.doubt(site, "Its router was not seen to be mounted, so what comes before it is unknown.");
      follow(project, steps, framework, method);
    };
    const root = packageOf(project.tree, site.source.path);
    return { kind: "api", framework, method, path, site, root, serve, node: site.node } as const;
  });
}

/** The routes of every Express and Hono application among the files. */
export function routerEntries(project: Project, files: readonly string[]): Entry[] {
  loadRouters(project, files);
  const routers = unique(routersOf(project).values());
  const mounted = new Set(routers.flatMap(({ layers }) => layers).flatMap((layer) => mountedIn(project, layer)));
  return routers.filter((router) => !mounted.has(router)).flatMap((router) => entriesOf(project, router));
}
