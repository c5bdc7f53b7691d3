import type { Location } from "@rolegrid/shared/access/locations";
import type { Matrix, Scope } from "@rolegrid/shared/matrix/schema";
import { scopeChain } from "@rolegrid/shared/matrix/scopes";

/** A scope may be called `constructor`, so an id is read with this. Empty if the location has none. */
export const idIn = (location: Location, key: string): string => (Object.hasOwn(location, key) && location[key]) || "";

/** The ids of the chain's first scopes, up to the first that has none. An id means nothing without those around it. */
export function leadingPart(chain: readonly Scope[], idOf: (key: string) => string): Location {
  const missing = chain.findIndex(({ key }) => idOf(key) === "");
  return Object.fromEntries((missing < 0 ? chain : chain.slice(0, missing)).map(({ key }) => [key, idOf(key)]));
}

/** The innermost location that these ids name in full. */
export function innermostLocation(
  matrix: Pick<Matrix, "scopes">,
  scopes: readonly Scope[],
  idOf: (key: string) => string,
): Location {
  return scopes
    .map(({ key }) => leadingPart(scopeChain(matrix, key), idOf))
    .reduce((best, next) => (Object.keys(next).length > Object.keys(best).length ? next : best), {});
}

/** The location with a new id for one scope. Ids within that scope go, since they were those of another place. */
export function withId(matrix: Pick<Matrix, "scopes">, location: Location, scopeKey: string, id: string): Location {
  return leadingPart(scopeChain(matrix, scopeKey), (key) => (key === scopeKey ? id : idIn(location, key)));
}
