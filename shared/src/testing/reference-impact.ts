// Impact by member and location, written as plainly as possible. The engine must always agree with it.
import { personChanges } from "./reference";
import { chainOf, inForce, rolesInPlace } from "./reference-scopes";

const unique = (items) => [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
const rowOf = (matrix, key) => matrix.resources.find((row) => row.key === key);

export const isLoss = ({ change }) => ["lost", "narrowed", "altered"].includes(change);
export const isGain = ({ change }) => ["gained", "widened", "altered"].includes(change);

export function memberLocations({ scopedRoles = [] }, now) {
  return unique([{}, ...scopedRoles.filter((assignment) => inForce(assignment, now)).map(({ scope }) => scope)]);
}

/** The location's ids for the first scopes of the chain, as far as it has them. */
function placeIn(location, [first, ...inner]) {
  return first && Object.hasOwn(location, first.key) ? [location[first.key], ...placeIn(location, inner)] : [];
}

/** The roles with which a member reaches the resources of one scope, at a location. */
export function rolesThere(matrix, member, location, scopeKey, now) {
  const chain = chainOf(matrix, scopeKey);
  return rolesInPlace(member, chain, placeIn(location, chain), now);
}

export function leads(matrix, location, scopeKey) {
  return placeIn(location, chainOf(matrix, scopeKey)).length === Object.keys(location).length;
}

/**
 * One entry for each of a member's locations and each resource that is compared there. `change` is undefined if the
 * access stays. `later` is the member afterwards, if their assignments change.
 */
export function locatedImpact(before, after, member, now, later = member) {
  const locations = unique([...memberLocations(later, now), ...memberLocations(member, now)]);
  const resources = unique([...after.resources, ...before.resources].map(({ key }) => key));
  return locations.flatMap((scope) =>
    resources
      .filter((key) => [before, after].some((side) => rowOf(side, key) && leads(side, scope, rowOf(side, key).scope)))
      .map((resource) => {
        const [oldRow, newRow] = [rowOf(before, resource), rowOf(after, resource)];
        const only = (matrix, row) => ({ ...matrix, resources: row ? [row] : [] });
        const changeOf = (had, has) => personChanges(only(before, oldRow), only(after, newRow), had, has)[0];
        const had = oldRow ? rolesThere(before, member, scope, oldRow.scope, now) : [];
        const has = newRow ? rolesThere(after, later, scope, newRow.scope, now) : [];
        const change = changeOf(had, has);
        const losesInRole = had.some((role) => isLoss(changeOf([role], has.includes(role) ? [role] : []) ?? {}));
        return { scope, resource, change, isKept: losesInRole && !isLoss(change ?? {}), had, has };
      }),
  );
}

/** `{ scope, changes }` for each location at which anything changes. */
export function changesAtLocations(...args) {
  const found = locatedImpact(...args).filter(({ change }) => change);
  return unique(found.map(({ scope }) => scope)).map((scope) => ({
    scope,
    changes: found.filter((entry) => entry.scope === scope).map(({ change }) => change),
  }));
}
