import { posix } from "node:path";
import { pathToRegexp } from "path-to-regexp";
import type { Project } from "../interpreter/project";
import { ownField, textOf, unknown, type Value } from "../interpreter/values";
import { requestOf } from "../models/http";
import { fits } from "../source/patterns";
import { callHandler, collectReplies, type Entry, unreadable } from "./entry-point";
import { fileNamed, type Place } from "./next-file-routes";

const exampleOf = (path: string): string =>
  path
    .replace(/\/\[\[\.\.\.[^/]*\]\]/g, "")
    .replace(/\[(locale|lang|lng)\]/g, "en")
    .replace(/\[[^/]*\]/g, "x1") || "/";

/** A matcher that cannot be read is taken to match. */
function isMatched(matcher: Value | undefined, path: string): boolean {
  if (matcher?.is === "list") return matcher.items.some((item) => isMatched(item, path));
  const source = textOf(ownField(matcher, "source") ?? matcher);
  try {
    return source === undefined || fits(pathToRegexp(source), path) !== false;
  } catch {
    return true;
  }
}

/** The application's `proxy` or `middleware`, as it treats one address. Next.js looks only beside the router. */
export function middlewareFor(project: Project, { folder, path }: Place, method: string): Entry["middleware"] {
  const file = ["proxy", "middleware"]
    .map((name) => fileNamed(project.tree, posix.join(folder, "..", name)))
    .find(Boolean);
  if (!file) return undefined;
  const source = project.source(file);
  if (source.fault) {
    const site = { source, at: source.fault.at };
    return { site, isMatched: true, serve: unreadable(project, site) };
  }
  const exports = project.exportsOf(file);
  const main = exports.get("proxy") ?? exports.get("middleware") ?? exports.get("default");
  if (!main) return undefined;
  const config = exports.get("config");
  const example = exampleOf(path);
  const matches = isMatched(ownField(config?.value(), "matcher"), example);
  const site = { source, at: (matches ? main : (config ?? main)).node.start };
  const request = (): Value => requestOf({ method: method === "ALL" ? undefined : method, path: example });
  return {
    site,
    isMatched: matches,
    serve: () =>
      collectReplies(
        project,
        site,
        () => callHandler(project, main.value(), [request(), unknown("event")], site),
        (reply) => (reply.type === "empty" ? { ...reply, type: "pass" } : reply),
      ),
  };
}
