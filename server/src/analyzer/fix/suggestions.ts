import { literal } from "@rolegrid/shared/export/source-code";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { missingResources, resourceFinder } from "../matrix/resources";
import type { Route } from "../report";
import type { Rule } from "../rules";

/** The rules whose findings are fixed by adding a guard to the route. */
export const NEEDS_GUARD: readonly Rule[] = [
  "unprotected",
  "not-awaited",
  "check-after-write",
  "editable-role",
  "admin-without-role",
  "layout-only",
  "middleware-only",
  "browser-only",
  "matcher-misses",
  "unclear",
  "open-but-restricted",
  "different-check",
];

/** Returns a function that gives the permission for a route: the key of its resource, existing or to be added. */
export function permissionFinder(routes: readonly Route[], matrix: Matrix): (route: Route) => string {
  const resourcesOf = resourceFinder(matrix, routes);
  const missing = missingResources(routes, matrix);
  return (route) => (resourcesOf(route)[0] ?? missing.get(route))?.key ?? `${route.path ?? route.name}`;
}

export function suggestedGuard({ framework, kind, method, path }: Route, key: string): string {
  const permission = literal(key);
  if (framework === "express" || framework === "hono")
    return `app.${method.toLowerCase()}(${literal(path)}, requirePermission(${permission}), handler);`;
  if (framework === "next" && kind === "api") return `export const ${method} = withPermission(${permission})(handler);`;
  if (framework === "next") return `await requirePermission(${permission});`;
  return kind === "api"
    ? `if (!can(await getUser(req), ${permission})) return res.status(403).end();`
    : `// In getServerSideProps:\nif (!can(await getUser(req), ${permission})) return { notFound: true };`;
}
