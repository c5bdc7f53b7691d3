import { groupBy } from "@rolegrid/shared/collections";
import { freeKey, keyFault } from "@rolegrid/shared/matrix/key";
import { findByKey, kindOf } from "@rolegrid/shared/matrix/lookup";
import { routesOf } from "@rolegrid/shared/matrix/routes";
import type { Matrix, Resource } from "@rolegrid/shared/matrix/schema";
import type { Route } from "../report";
import { wordsOf } from "../source/patterns";
import { pathWithoutBase } from "../verdicts/conventions";

/** Drops parameter names, so that `/posts/:id` and `/posts/[slug]` compare equal. */
function pathShape(path: string): string {
  const [normalized] = routesOf([{ key: "", kind: "page", path, cells: {} }]);
  return (normalized?.path ?? path).replace(/(\[+(?:\.\.\.)?)[^\]]*/g, "$1");
}

/** Sorts a name's words, so that the action `createWorld` matches the resource `world:create`. */
const normalizedName = (name: string): string =>
  wordsOf(name)
    .split(" ")
    .filter((word) => word !== "action")
    .sort()
    .join(" ");

/** Returns a function that finds a route's resources: by path or name, or else by the permissions that it asks for. */
export function resourceFinder(matrix: Matrix, routes: readonly Route[]): (route: Route) => Resource[] {
  const nextRoutesIn = groupBy(
    routes.filter(({ framework }) => framework.startsWith("next")),
    ({ file }) => file,
  );
  const addressed = routesOf(matrix.resources);
  const byShape = groupBy(addressed, ({ kind, path }) => `${kind} ${pathShape(path)}`);
  const hasAddress = new Set(addressed.map(({ resource }) => resource));
  const pathless = matrix.resources.filter((resource) => !hasAddress.has(resource));
  const byKey = groupBy(pathless, ({ key }) => normalizedName(key));
  const byName = groupBy(
    pathless.filter((resource) => kindOf(resource) === "action"),
    ({ name = "" }) => normalizedName(name),
  );

  function resourcesAt({ kind, method, file }: Route, shape: string): Resource[] {
    const resources = byShape.get(`${kind} ${shape}`) ?? [];
    const withMethod = (name: string): typeof resources => resources.filter(({ methods }) => methods?.includes(name));
    // In Next.js, ALL stands for the methods that have no route of their own in the same file.
    const hasOwnHandler = (name: string): boolean => !!nextRoutesIn.get(file)?.some((other) => other.method === name);
    const choices = [
      method === "ALL" ? resources.filter(({ methods }) => !methods?.every(hasOwnHandler)) : withMethod(method),
      method === "HEAD" ? withMethod("GET") : [],
      resources.filter(({ methods }) => !methods),
    ];
    return choices.find(({ length }) => length > 0)?.map(({ resource }) => resource) ?? [];
  }

  function byAddress(route: Route): Resource[] {
    const shapes = [pathWithoutBase(route), `${route.path}`].map(pathShape);
    const segments = shapes[0]?.split("/") ?? [];
    for (let length = segments.length; length > 0; length--) {
      const above = segments.slice(0, length).join("/").replace(/\/$/, "");
      shapes.push(...(length < segments.length && route.path !== "/" ? [`${above}/[...]`] : []), `${above}/[[...]]`);
    }
    return shapes.map((shape) => resourcesAt(route, shape)).find(({ length }) => length > 0) ?? [];
  }

  function byAction({ name = "", file }: Route): Resource[] {
    const exact = [`${file}#${name}`, name].flatMap((key) => findByKey(matrix.resources, key) ?? []);
    const alike = byKey.get(normalizedName(name)) ?? byName.get(normalizedName(name)) ?? [];
    return exact.length > 0 ? exact.slice(0, 1) : alike.length === 1 && normalizedName(name) ? alike : [];
  }

  return (route) => {
    const own = route.kind === "action" ? byAction(route) : byAddress(route);
    const asked =
      route.level === "permission" ? route.keys.flatMap((key) => findByKey(matrix.resources, key) ?? []) : [];
    return own.length > 0 ? own : asked.filter((resource) => route.kind === "action" || !hasAddress.has(resource));
  };
}

/** A route needs no resource if it is public by name or by config, or if a secret guards it, as with a webhook. */
export const needsResource = ({ basis }: Route): boolean => basis === undefined || basis === "matrix";

/** A new resource, without cells, for each route that has none. Routes with the same method and path share one. */
export function missingResources(
  routes: readonly Route[],
  matrix: Matrix,
  isWanted = needsResource,
): Map<Route, Resource> {
  const resourcesOf = resourceFinder(matrix, routes);
  const taken = new Set(matrix.resources.map(({ key }) => key));
  const unmatched = routes.filter((route) => isWanted(route) && resourcesOf(route).length === 0);
  const routesByName = groupBy(routes, ({ name }) => name);
  const identityOf = (route: Route): string =>
    route.kind === "action"
      ? `${route.file}#${route.name}`
      : `${route.kind} ${route.method} ${pathShape(pathWithoutBase(route))}`;
  const resources = new Map<Route, Resource>();
  for (const [identity, group] of groupBy(unmatched, identityOf)) {
    const [route] = group;
    if (!route) continue;
    const { kind, name, level, keys } = route;
    const path = kind === "action" ? undefined : pathWithoutBase(route);
    const method = kind === "api" && route.method !== "ALL" ? route.method : undefined;
    const asked = level === "permission" && keys.length === 1 ? keys.filter((key) => !taken.has(key)) : [];
    const own = path
      ? [method, path].filter(Boolean).join(" ")
      : routesByName.get(name)?.length === 1
        ? `${name}`
        : identity;
    const key = freeKey([...asked, own].find((candidate) => !keyFault(candidate)) ?? "route", (candidate) =>
      taken.has(candidate),
    );
    taken.add(key);
    const resource: Resource = { key, kind, ...(path && { path }), ...(method && { method }), cells: {} };
    for (const member of group) resources.set(member, resource);
  }
  return resources;
}
