import { unique } from "@rolegrid/shared/collections";
import { importsOf } from "../interpreter/modules";
import type { Project } from "../interpreter/project";
import { isAuthLike, isRateLimit } from "../interpreter/side-effects";
import {
  alternativesOf,
  isCallable,
  isFunction,
  nativeFunction,
  stringOf,
  truthinessOf,
  UNDEFINED,
  unknown,
  type Value,
} from "../interpreter/values";
import { honoContext, nodeRequest, nodeResponse } from "../models/http";
import { passToNext } from "../models/outcomes";
import { type Router, routersOf, routerValue } from "../models/routers";
import { readText } from "../source/file-tree";
import { boundNames, type Site, walk } from "../source/source-file";
import { callHandler, collectOutcomes, type EntryPoint } from "./entry-point";
import { packageRootOf } from "./next-file-routes";
import { alwaysRunsBefore, covers, flatten, type MountedLayer, mountedRouters } from "./router-layers";

const IMPORTS_FRAMEWORK =
  /(from|require\()\s*["'](express|express-promise-router|hono|hono\/(tiny|quick)|@hono\/zod-openapi)["']/;
const REGISTERS_ROUTE = /\b(app|router|server|api|\w+Router)\s*\.\s*(get|post|put|patch|delete|all|use|route)\(/;

/**
 * Calls functions that register routes, such as `createApp()` or `addRoutes(app)`, if no top-level code called them.
 */
function callSetupFunctions(project: Project, file: string, framework: Router["framework"]): void {
  const { source, scope } = project.module(file);
  walk(source.body, (node, parents) => {
    if (!isFunction(node) || project.calledFunctions.has(node) || parents.some(isFunction)) return;
    if (!/\.\s*(get|post|put|patch|delete|all|use|route)\(\s*["'`]\//.test(source.text.slice(node.start, node.end)))
      return;
    project.runIsolated({ type: "visitor" }, false, () => {
      const args = node.params.map((param) =>
        /^(app|router|server)$/.test(boundNames(param).join())
          ? routerValue(project, { framework, layers: [], needsMount: true })
          : unknown("given"),
      );
      project.call({ is: "closure", node, scope }, args, { source, offset: node.start });
    });
  });
}

/** Loads the files that register routes. Those that no other imports go first, to match the application's own order. */
function loadRouters(project: Project, files: readonly string[]): void {
  const texts = files.map((file) => ({ file, text: readText(project.tree, file) }));
  const frameworkFiles = texts.filter(({ text }) => IMPORTS_FRAMEWORK.test(text));
  if (frameworkFiles.length === 0) return;
  const framework = frameworkFiles.some(({ text }) => /["']express["']/.test(text)) ? "express" : "hono";
  const candidates = unique([...frameworkFiles, ...texts.filter(({ text }) => REGISTERS_ROUTE.test(text))]).map(
    ({ file }) => file,
  );
  for (const file of candidates) project.eagerModules.add(file);
  const imported = new Set(
    candidates.flatMap((file) => importsOf(project.source(file)).map((item) => project.resolve(file, item))),
  );
  const ordered = [
    ...candidates.filter((file) => !imported.has(file)),
    ...candidates.filter((file) => imported.has(file)),
  ];
  for (const file of ordered) project.module(file);
  for (const file of ordered) callSetupFunctions(project, file, framework);
}

interface ChainStep {
  handler: Value;
  site: Site;
  alwaysRuns: boolean;
}

/** Interprets a request through a chain of middleware and handlers. */
function runChain(project: Project, steps: readonly ChainStep[], framework: Router["framework"], method: string): void {
  const address = { method: method === "ALL" ? undefined : method };
  const handlerArgs =
    framework === "hono" ? [honoContext(project, address)] : [nodeRequest(project, address), nodeResponse(project)];
  // Visits are capped, because steps that call next() in several places would take exponential time.
  const visits = steps.map(() => 0);
  function runStep(index: number, caller: Site): Value {
    const step = steps[index];
    if (!step) project.trace.outcomes.push(passToNext(caller));
    visits[index] = (visits[index] ?? 0) + 1;
    if (!step || (visits[index] ?? 0) > 8) return UNDEFINED;
    const { handler, site, alwaysRuns } = step;
    const next = nativeFunction(([error = UNDEFINED], nextSite) =>
      project.mapAlternatives(error, (alternative) => {
        const isError =
          framework === "express" &&
          !/^router?$/.test(stringOf(alternative) ?? "") &&
          (truthinessOf(alternative) ?? (alternative.is === "unknown" && /Error\(\)/.test(alternative.name)));
        return isError ? project.throwValue(alternative) : runStep(index + 1, nextSite);
      }),
    );
    if (!alwaysRuns) project.runConditionally(() => runStep(index + 1, site));
    const work = (alternative: Value): Value => {
      if (isCallable(alternative) || index === steps.length - 1)
        return callHandler(project, alternative, [...handlerArgs, next], site);
      if (alternative.is === "unknown" && isRateLimit(alternative.name)) project.trace.limitsRate = true;
      if (
        alternative.is === "unknown" &&
        (isAuthLike(alternative) || (/^[.~@#]\S*\/.*:/.test(alternative.name) && !/^@\w/.test(alternative.name)))
      )
        project.recordUncertainty(site, "Middleware before it may be a check, but the audit does not know it.");
      return runStep(index + 1, site);
    };
    const { stack } = project;
    project.stack = [];
    collectOutcomes(project, site, () => {
      const result = project.awaitValue(project.mapAlternatives(handler, work));
      return framework === "hono" ? result : UNDEFINED;
    });
    project.stack = stack;
    return UNDEFINED;
  }
  if (steps[0]) runStep(0, steps[0].site);
}

const handlesErrors = (handler: Value): boolean =>
  alternativesOf(handler).every((item) => item.is === "closure" && item.node.params.length === 4);

function routesOfRouter(project: Project, router: Router): EntryPoint[] {
  const { framework, needsMount } = router;
  const mountedLayers = flatten(project, router);
  const stepsOf = (layer: MountedLayer, alwaysRuns: boolean): ChainStep[] =>
    layer.handlers
      .filter((handler) => !handlesErrors(handler))
      .map((handler) => ({ handler, site: layer.site, alwaysRuns }));
  return mountedLayers.flatMap((route, index) => {
    const { site, segments } = route;
    const ownSteps = stepsOf(route, true);
    // A function that `use` mounts at a path counts as a route if it never calls next().
    const method = route.method ?? "ALL";
    const path = `/${segments.join("/").replace(/\*\*$/, "*")}`;
    if (!route.method && (path === "/*" || ownSteps.at(-1)?.handler.is !== "closure")) return [];
    const callsNext = (): boolean =>
      project
        .runIsolated({ type: "privileged" }, true, () => runChain(project, ownSteps, framework, method))
        .outcomes.some(({ type }) => type === "pass");
    if ((!route.method || method === "ALL" || path.includes("*")) && callsNext()) return [];
    const before = mountedLayers.slice(0, index).filter((layer) => covers(layer, { ...route, method }, framework));
    const steps = [...before.flatMap((layer) => stepsOf(layer, alwaysRunsBefore(layer, route))), ...ownSteps];
    const simulate = (): void => {
      if (needsMount)
        project.recordUncertainty(site, "Its router was not seen to be mounted, so what comes before it is unknown.");
      runChain(project, steps, framework, method);
    };
    const root = packageRootOf(project.tree, site.source.path);
    return { kind: "api", framework, method, path, site, root, simulate, node: site.node } as const;
  });
}

/** The routes of every Express and Hono application among the files. */
export function findRouterRoutes(project: Project, files: readonly string[]): EntryPoint[] {
  loadRouters(project, files);
  const routers = unique(routersOf(project).values());
  const mounted = new Set(routers.flatMap(({ layers }) => layers).flatMap((layer) => mountedRouters(project, layer)));
  return routers.filter((router) => !mounted.has(router)).flatMap((router) => routesOfRouter(project, router));
}
