import guardsTemplate from "../../../exported-code/next-guards.ts?raw";
import routesTemplate from "../../../exported-code/next-routes.ts?raw";
import { isRouteKind, type Route, routesOf } from "../../matrix/routes";
import type { Matrix } from "../../matrix/schema";
import { hasScopes, scopeChain } from "../../matrix/scopes";
import { listOf, quote } from "../../text/words";
import { exampleKeysOf, isConditional } from "../example-keys";
import { guardCore } from "../guards/guard-core";
import type { ExportOptions } from "../options";
import type { Output } from "../output";
import { gatesFile } from "../react/react";
import { block, literal, sourceFile } from "../source-code";
import { fillTemplate } from "../template";
import { scopeOption } from "../typescript/scoped-example";
import { permissionsFile } from "../typescript/typescript";

/** Path syntax that the proxy does not support, such as /file.[ext]. It would be matched as literal text. */
const UNSUPPORTED_PATTERN = /\/:|[*?{<]|[^/[]\[|\][^/\]]/;

/** A guess that the path gives no id for one of its row's scopes. Only the application knows its parameters' meaning. */
function lacksIds(matrix: Matrix, { resource, path }: Route): boolean {
  const isNamed = (key: string): boolean => path.includes("[") && path.toLowerCase().includes(key.toLowerCase());
  return !scopeChain(matrix, resource.scope).every(({ key }) => isNamed(key));
}

function notesOn(matrix: Matrix, routes: Route[]): string[] {
  if (routes.length === 0)
    return ["No page or API row has a path, so the proxy denies every path unless you set unlisted. The guards work."];
  const routed = new Set(routes.map(({ resource }) => resource));
  const pathless = matrix.resources.filter((row) => isRouteKind(row) && !routed.has(row)).map(({ key }) => quote(key));
  const unsupported = routes.filter(({ path }) => UNSUPPORTED_PATTERN.test(path)).map(({ path }) => quote(path));
  const unplaced = routes.filter((route) => lacksIds(matrix, route)).map(({ path }) => quote(path));
  return [
    unplaced.length > 0 &&
      `There seems to be no id of a scope in ${listOf(unplaced, "and", 5)}. Unless your scope option finds one, the proxy counts only global roles there. Guard such a route with its record, and list it in guardedInPage.`,
    pathless.length > 0 && `The proxy cannot enforce rows that have no path: ${listOf(pathless, "and", 5)}.`,
    unsupported.length > 0 &&
      `The proxy takes ${listOf(unsupported, "and", 5)} for plain text. Give each parameter a segment, as in /posts/[id].`,
  ].filter((note) => note !== false);
}

function usageOf(matrix: Matrix, routes: Route[]): string {
  const { plain, onRecord } = exampleKeysOf(matrix);
  const conditional = routes.find(({ resource }) => isConditional(resource))?.resource.key;
  return `// guards.ts, beside the exported files
import { createGuards } from "./next-guards";
export const { proxy, requirePermission, withPermission } = createGuards({
  getUser: (headers) => findUser(headers), // { id, roles${hasScopes(matrix) ? ", scopedRoles" : ""} }, or null${hasScopes(matrix) ? `\n  ${scopeOption(matrix)}` : ""}${conditional ? `\n  guardedInPage: ${literal([conditional])}, // only once its page calls the guard, as below` : ""}
  unlisted: "nobody", // who gets past the proxy on a path that the matrix lacks; or "signed-in", "everyone"
});

// proxy.ts, beside the app folder
export { proxy } from "./guards";
// The second pattern alone misses the home page under basePath or i18n.
export const config = { matcher: ["/", "/((?!_next/static/|_next/image$|favicon\\\\.ico$).*)"] };

// A page or a server action
const { user, record } = await requirePermission(${literal(conditional ?? onRecord)}, { load: () => find(id) });

// A route handler
export const POST = withPermission(${literal(plain)})(async (request) => Response.json({}));`;
}

export function exportNext(matrix: Matrix, options: ExportOptions): Output {
  const routes = routesOf(matrix.resources);
  const notes = notesOn(matrix, routes);
  const rows = routes.map(({ resource, kind, methods, path }) =>
    literal({ permission: resource.key, kind, methods, path }),
  );
  const matcher = fillTemplate(routesTemplate, {
    routes: `export const ROUTES: readonly Route[] = ${block("[]", rows)};`,
  });
  const guards = fillTemplate(guardsTemplate, { "guard-core": guardCore("./permissions") });
  return {
    files: [
      { name: "next-guards.ts", content: sourceFile(matrix, options, [guards]) },
      { name: "next-routes.ts", content: sourceFile(matrix, { ...options, notes }, [matcher]) },
      gatesFile(matrix, options),
      permissionsFile(matrix, options),
    ],
    usage: usageOf(matrix, routes),
    notes,
  };
}
