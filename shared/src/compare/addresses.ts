import { groupBy, sumOf, unique } from "../collections";
import { type Route, routesOf } from "../matrix/routes";
import type { Matrix, Resource } from "../matrix/schema";
import { memoize } from "../memoize";
import { listOf } from "../text/words";
import { type Affected, type AnswerChange, affectsAnybody, nobody } from "./affected";
import { onEditedRows } from "./edited-rows";
import { hasSameRouteFields } from "./moved";
import { MAX_STEPS, type Match, matchesOf, OTHER_METHOD, patternsOf, routesTaking } from "./path-patterns";
import { compareRequirement, isAddedOrRemovedWithRow, needsSameRows, type Requirement } from "./requirements";

interface Address extends Requirement {
  /**
   * Such as `/office` or `DELETE /api/posts/[id]`. Null means every address, and is used when there are too many to
   * list.
   */
  address: string | null;
  /** No row matches this path any more, so the proxy's `unlisted` setting decides who gets through. */
  unlisted: boolean;
  /** No row matched this path before the change. */
  wasUnlisted: boolean;
  /**
   * The entry describes the address's CORS preflight. A preflight has no credentials, so only visitors are considered.
   */
  preflight: boolean;
}

/** An address that is now decided by different rows. `lost` and `gained` assume the default, `unlisted: "nobody"`. */
export type AddressChange = Address & AnswerChange;

/** Whether the address becomes unlisted or stops being so. That matters to a proxy that opens unlisted addresses. */
export const changesListing = ({ unlisted, wasUnlisted }: Address): boolean => unlisted || wasUnlisted;

// A thousand rows like /a/[x] and a thousand like /[x]/b share a million addresses, so the search has limits.
const MAX_MATCHES = 200_000;
const TOO_MANY: Address = {
  address: null,
  unlisted: false,
  wasUnlisted: false,
  preflight: false,
  before: [],
  after: [],
};

const routesIn = ({ before, after }: Match): Route[] => [...(before?.before ?? []), ...(after?.after ?? [])];

function methodsOf(match: Match): string[] {
  const named = routesIn(match).flatMap(({ methods = [] }) => methods);
  return unique([OTHER_METHOD, ...named, ...(named.includes("GET") ? ["HEAD"] : [])]).sort();
}

function requirementOf({ before, after }: Match, method: string): Requirement {
  const keysTaking = (routes: Route[] = []): string[] =>
    routesTaking(method, routes)
      .map(({ resource }) => resource.key)
      .sort();
  return { before: keysTaking(before?.before), after: keysTaking(after?.after) };
}

function addressesOf(match: Match): Address[] {
  const methods = methodsOf(match);
  const groups = groupBy(methods, (method) => JSON.stringify(requirementOf(match, method)));
  return [...groups.values()].flatMap((alike) => {
    const requirement = requirementOf(match, alike[0] ?? OTHER_METHOD);
    if (needsSameRows(requirement)) return [];
    const included = new Set(alike);
    const others = methods.filter((method) => !included.has(method));
    const address = included.has(OTHER_METHOD)
      ? `${match.path}${others.length > 0 ? ` (except ${listOf(others)})` : ""}`
      : `${alike.join(", ")} ${match.path}`;
    return { address, unlisted: !match.after, wasUnlisted: !match.before, preflight: false, ...requirement };
  });
}

/**
 * The proxy passes a CORS preflight if a visitor has the rows for the announced method, and also any rows for OPTIONS.
 * So adding the first OPTIONS row, or removing the last, can change a preflight even if OPTIONS itself stays denied.
 */
function preflightsOf(match: Match): Address[] {
  const options = requirementOf(match, "OPTIONS");
  if (!match.before || !match.after || (options.before.length === 0) === (options.after.length === 0)) return [];
  return methodsOf(match).flatMap((method) => {
    const { before, after } = requirementOf(match, method);
    // If the method gains its first row or loses its last, `addressesOf` already reports that.
    if (before.length === 0 || after.length === 0) return [];
    return {
      address: `${method} ${match.path}`,
      unlisted: false,
      wasUnlisted: false,
      preflight: true,
      before: unique([...before, ...options.before]).sort(),
      after: unique([...after, ...options.after]).sort(),
    };
  });
}

const routeOf = memoize((row: Resource) => routesOf([row]));

const reassignedAddresses = onEditedRows(hasSameRouteFields, (before, after, edited): Address[] => {
  const editedRows = new Set(edited.filter((row) => routeOf(row).length > 0));
  if (editedRows.size === 0) return [];
  const patterns = patternsOf({ before: before.flatMap(routeOf), after: after.flatMap(routeOf) });
  const isEdited = ({ resource }: Route): boolean => editedRows.has(resource);
  const editedPatterns = patterns.filter((pattern) => pattern.before.some(isEdited) || pattern.after.some(isEdited));

  const matches = matchesOf(patterns, editedPatterns, MAX_STEPS, MAX_MATCHES);
  if (!matches) return [TOO_MANY];
  let steps = 0;
  for (const match of matches) {
    steps += methodsOf(match).length * sumOf(routesIn(match), ({ methods }) => methods?.length ?? 1);
    if (steps > MAX_STEPS) return [TOO_MANY];
  }
  return matches
    .flatMap((match) => [...addressesOf(match), ...preflightsOf(match)])
    .sort((a, b) => (String(a.address) < String(b.address) ? -1 : 1));
});

function everybodyIn({ roles }: Matrix): Affected {
  return { roles: roles.map(({ key }) => key).sort(), visitor: true, newUser: true, combinations: false };
}

export function addressChanges(before: Matrix, after: Matrix): AddressChange[] {
  return reassignedAddresses(before.resources, after.resources).flatMap((address) => {
    if (address === TOO_MANY) return { ...address, lost: everybodyIn(before), gained: everybodyIn(after) };
    if (!address.unlisted && isAddedOrRemovedWithRow(before, after, address)) {
      // The row's changed cells already say who gains or loses it.
      return address.wasUnlisted ? { ...address, lost: nobody(), gained: nobody() } : [];
    }
    const { lost, gained } = compareRequirement(before, after, address);
    const judged = (affected: Affected): Affected =>
      address.preflight ? { ...nobody(), visitor: affected.visitor } : affected;
    const change = { ...address, lost: judged(lost), gained: judged(gained) };
    return changesListing(address) || affectsAnybody(change) ? change : [];
  });
}
