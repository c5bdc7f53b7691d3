// In the exported proxy and `policies`, one URL or policy can depend on several rows of the matrix. This file finds the
// URLs and policies that a change affects, and the rows that decide each.
import { groupBy, unique } from "@rolegrid/shared/collections";
import { MAX_STEPS, matchesOf, OTHER_METHOD, patternsOf, routesTaking } from "@rolegrid/shared/compare/path-patterns";
import { actionOf } from "@rolegrid/shared/matrix/actions";
import { keysOf } from "@rolegrid/shared/matrix/lookup";
import { type Route, routesOf } from "@rolegrid/shared/matrix/routes";
import type { Matrix, Resource } from "@rolegrid/shared/matrix/schema";

/** A URL or a policy, with the keys of the rows that decide it before and after a change. */
export interface AffectedCheck {
  name: unknown;
  before: string[];
  after: string[];
}

const rowsOf = (routes: Route[]): string[] => routes.map(({ resource }) => resource.key).sort();

/** The URLs that match a changed row, including those where a more specific row wins. */
function addressChecks(before: Matrix, after: Matrix, changedRows: ReadonlySet<string>): AffectedCheck[] {
  const changedIn = ({ resources }: Matrix): Resource[] => resources.filter(({ key }) => changedRows.has(key));
  if (routesOf([...changedIn(before), ...changedIn(after)]).length === 0) return [];

  const routes = { before: routesOf(before.resources), after: routesOf(after.resources) };
  const patterns = patternsOf(routes);
  const isChanged = ({ resource }: Route): boolean => changedRows.has(resource.key);
  const changed = patterns.filter((pattern) => pattern.before.some(isChanged) || pattern.after.some(isChanged));
  const matches = matchesOf(patterns, changed, MAX_STEPS);
  // The patterns overlap in too many ways to list, so every route is treated as affected.
  if (!matches)
    return [...routes.before, ...routes.after].map(({ resource, ...name }) => ({
      name,
      before: [],
      after: [resource.key],
    }));

  return matches.flatMap(({ path, ...answering }): AffectedCheck | AffectedCheck[] => {
    const [old, current] = [answering.before?.before ?? [], answering.after?.after ?? []];
    const all = [...old, ...current];
    if (!all.some(isChanged)) return { name: path, before: [], after: [] };
    const methods = unique([OTHER_METHOD, "HEAD", ...all.flatMap((route) => route.methods ?? [])]);
    return methods
      .map((method) => ({
        name: [method, path, old.length > 0, current.length > 0],
        before: rowsOf(routesTaking(method, old)),
        after: rowsOf(routesTaking(method, current)),
      }))
      .filter(
        (check) =>
          answering.before !== answering.after ||
          old.length !== current.length ||
          [...check.before, ...check.after].some((key) => changedRows.has(key)) ||
          // A changed row for all methods matters even here, where a row that names this method overrides it.
          all.some((route) => isChanged(route) && !route.methods),
      );
  });
}

function policyChecks(before: Matrix, after: Matrix, changedRows: ReadonlySet<string>): AffectedCheck[] {
  const nameOf = (row: Resource): string | undefined => JSON.stringify(actionOf(row));
  const names = new Set(
    [...before.resources, ...after.resources].filter(({ key }) => changedRows.has(key)).map(nameOf),
  );
  names.delete(undefined);
  if (names.size === 0) return [];
  const [old, current] = [groupBy(before.resources, nameOf), groupBy(after.resources, nameOf)];
  return [...names].map((name) => ({
    name,
    before: keysOf(old.get(name) ?? []).sort(),
    after: keysOf(current.get(name) ?? []).sort(),
  }));
}

export function affectedChecks(before: Matrix, after: Matrix, changedRows: ReadonlySet<string>): AffectedCheck[] {
  return [...addressChecks(before, after, changedRows), ...policyChecks(before, after, changedRows)];
}
