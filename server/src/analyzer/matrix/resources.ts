import { groupBy } from "@rolegrid/shared/collections";
import { freeKey, keyFault } from "@rolegrid/shared/matrix/key";
import { findByKey, kindOf } from "@rolegrid/shared/matrix/lookup";
import { routesOf } from "@rolegrid/shared/matrix/routes";
import type { Matrix, Resource } from "@rolegrid/shared/matrix/schema";
import type { Route } from "../report";
import { wordsOf } from "../source/patterns";
import { withoutBase } from "../verdicts/conventions";

/** `/posts/:id` and `/posts/[slug]` are one address. */
function shapeOf(path: string): string {
  const [spelt] = routesOf([{ key: "", kind: "page", path, cells: {} }]);
  return (spelt?.path ?? path).replace(/(\[+(?:\.\.\.)?)[^\]]*/g, "$1");
}

/** `createWorld` is the row `world:create`. */
const senseOf = (name: string): string =>
  wordsOf(name)
    .split(" ")
    .filter((word) => word !== "action")
    .sort()
    .join(" ");

/** Gives the rows that govern a route: by address or name, or else by the permissions that it asks for. */
export function rowFinder(matrix: Matrix, routes: readonly Route[]): (route: Route) => Resource[] {
  const nextRoutesIn = groupBy(
    routes.filter(({ framework }) => framework.startsWith("next")),
    ({ file }) => file,
  );
  const addressed = routesOf(matrix.resources);
  const byShape = groupBy(addressed, ({ kind, path }) => `${kind} ${shapeOf(path)}`);
  const hasAddress = new Set(addressed.map(({ resource }) => resource));
  const pathless = matrix.resources.filter((row) => !hasAddress.has(row));
  const byKey = groupBy(pathless, ({ key }) => senseOf(key));
  const byName = groupBy(
    pathless.filter((row) => kindOf(row) === "action"),
    ({ name = "" }) => senseOf(name),
  );

  function at({ kind, method, file }: Route, shape: string): Resource[] {
    const rows = byShape.get(`${kind} ${shape}`) ?? [];
    const naming = (name: string): typeof rows => rows.filter(({ methods }) => methods?.includes(name));
    // In Next.js, ALL is whatever the file has no other route for.
    const isToldApart = (name: string): boolean => !!nextRoutesIn.get(file)?.some((other) => other.method === name);
    const choices = [
      method === "ALL" ? rows.filter(({ methods }) => !methods?.every(isToldApart)) : naming(method),
      method === "HEAD" ? naming("GET") : [],
      rows.filter(({ methods }) => !methods),
    ];
    return choices.find(({ length }) => length > 0)?.map(({ resource }) => resource) ?? [];
  }

  function byAddress(route: Route): Resource[] {
    const shapes = [withoutBase(route), `${route.path}`].map(shapeOf);
    const segments = shapes[0]?.split("/") ?? [];
    for (let length = segments.length; length > 0; length--) {
      const above = segments.slice(0, length).join("/").replace(/\/$/, "");
      shapes.push(...(length < segments.length && route.path !== "/" ? [`${above}/[...]`] : []), `${above}/[[...]]`);
    }
    return shapes.map((shape) => at(route, shape)).find(({ length }) => length > 0) ?? [];
  }

  function byAction({ name = "", file }: Route): Resource[] {
    const exact = [`${file}#${name}`, name].flatMap((key) => findByKey(matrix.resources, key) ?? []);
    const alike = byKey.get(senseOf(name)) ?? byName.get(senseOf(name)) ?? [];
    return exact.length > 0 ? exact.slice(0, 1) : alike.length === 1 && senseOf(name) ? alike : [];
  }

  return (route) => {
    const own = route.kind === "action" ? byAction(route) : byAddress(route);
    const asked =
      route.level === "permission" ? route.keys.flatMap((key) => findByKey(matrix.resources, key) ?? []) : [];
    return own.length > 0 ? own : asked.filter((row) => route.kind === "action" || !hasAddress.has(row));
  };
}

/** What is open on purpose, or serves another machine, is no matter of roles. */
export const needsRow = ({ basis }: Route): boolean => basis === undefined || basis === "matrix";

/** A row for each route that has none, with no cells. Routes at one address share theirs. */
export function missingResources(routes: readonly Route[], matrix: Matrix, isWanted = needsRow): Map<Route, Resource> {
  const rowsOf = rowFinder(matrix, routes);
  const taken = new Set(matrix.resources.map(({ key }) => key));
  const rowless = routes.filter((route) => isWanted(route) && rowsOf(route).length === 0);
  const namesakes = groupBy(routes, ({ name }) => name);
  const identityOf = (route: Route): string =>
    route.kind === "action"
      ? `${route.file}#${route.name}`
      : `${route.kind} ${route.method} ${shapeOf(withoutBase(route))}`;
  const rows = new Map<Route, Resource>();
  for (const [identity, group] of groupBy(rowless, identityOf)) {
    const [route] = group;
    if (!route) continue;
    const { kind, name, level, keys } = route;
    const path = kind === "action" ? undefined : withoutBase(route);
    const method = kind === "api" && route.method !== "ALL" ? route.method : undefined;
    const asked = level === "permission" && keys.length === 1 ? keys.filter((key) => !taken.has(key)) : [];
    const own = path
      ? [method, path].filter(Boolean).join(" ")
      : namesakes.get(name)?.length === 1
        ? `${name}`
        : identity;
    const key = freeKey([...asked, own].find((one) => !keyFault(one)) ?? "route", (one) => taken.has(one));
    taken.add(key);
    const row: Resource = { key, kind, ...(path && { path }), ...(method && { method }), cells: {} };
    for (const member of group) rows.set(member, row);
  }
  return rows;
}
