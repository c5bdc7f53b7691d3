import { posix } from "node:path";
import { pathToRegexp } from "path-to-regexp";
import type { Project } from "../interpreter/project";
import { ownField, stringOf, unknown, type Value } from "../interpreter/values";
import { requestOf } from "../models/http";
import { testWithTimeout } from "../source/patterns";
import { callHandler, collectOutcomes, type EntryPoint, simulateUnparsedFile } from "./entry-point";
import { findFileWithStem, type NextRouteLocation } from "./next-file-routes";

/** Fills in a route's dynamic segments, to give a concrete URL that a matcher can be tested against. */
const samplePath = (path: string): string =>
  path
    .replace(/\/\[\[\.\.\.[^/]*\]\]/g, "")
    .replace(/\[(locale|lang|lng)\]/g, "en")
    .replace(/\[[^/]*\]/g, "x1") || "/";

/** Whether the middleware's `matcher` covers the path. A matcher that cannot be evaluated is assumed to. */
function isMatched(matcher: Value | undefined, path: string): boolean {
  if (matcher?.is === "list") return matcher.items.some((item) => isMatched(item, path));
  const source = stringOf(ownField(matcher, "source") ?? matcher);
  try {
    return source === undefined || testWithTimeout(pathToRegexp(source), path) !== false;
  } catch {
    return true;
  }
}

/** The `proxy` or `middleware` stage for one route. Next.js looks for that file only beside `app` or `pages`. */
export function middlewareFor(
  project: Project,
  { folder, path }: NextRouteLocation,
  method: string,
): EntryPoint["middleware"] {
  const file = ["proxy", "middleware"]
    .map((name) => findFileWithStem(project.tree, posix.join(folder, "..", name)))
    .find(Boolean);
  if (!file) return undefined;
  const source = project.source(file);
  if (source.parseError) {
    const site = { source, offset: source.parseError.offset };
    return { site, isMatched: true, simulate: simulateUnparsedFile(project, site) };
  }
  const exports = project.exportsOf(file);
  const main = exports.get("proxy") ?? exports.get("middleware") ?? exports.get("default");
  if (!main) return undefined;
  const config = exports.get("config");
  const example = samplePath(path);
  const matches = isMatched(ownField(config?.value(), "matcher"), example);
  const site = { source, offset: (matches ? main : (config ?? main)).node.start };
  const request = (): Value => requestOf({ method: method === "ALL" ? undefined : method, path: example });
  return {
    site,
    isMatched: matches,
    simulate: () =>
      collectOutcomes(
        project,
        site,
        () => callHandler(project, main.value(), [request(), unknown("event")], site),
        (outcome) => (outcome.type === "empty" ? { ...outcome, type: "pass" } : outcome),
      ),
  };
}
