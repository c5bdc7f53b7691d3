// A location is a place where a member holds roles, such as `{ org: "acme" }`. Reports judge each one by itself.
import type { Matrix, Resource, Scope } from "../matrix/schema";
import { scopeChain } from "../matrix/scopes";
import { isInForce, type RoleHolder, rolesAt } from "./assignments";

/** Ids by scope key, outermost first. `{}` is the global location. */
export type Location = Readonly<Record<string, string>>;

/** The same text for the same location, whatever the order of its keys. */
export const locationKey = (location: Location): string =>
  JSON.stringify(Object.entries(location).sort(([a], [b]) => (a < b ? -1 : 1)));

/** The global location, then each distinct scope of the assignments that are in force. */
export function locationsOf(
  { scopedRoles = [] }: { scopedRoles?: readonly { scope: Location; until?: string }[] },
  now: number,
): Location[] {
  const scopes = scopedRoles.filter((assignment) => isInForce(assignment, now)).map(({ scope }) => scope);
  return [...new Map([{}, ...scopes].map((scope) => [locationKey(scope), scope])).values()];
}

/** The location's ids for as many of the chain's first scopes as it names. */
function leadingIds(location: Location, chain: readonly Scope[]): string[] {
  const missing = chain.findIndex(({ key }) => !Object.hasOwn(location, key));
  return (missing < 0 ? chain : chain.slice(0, missing)).map(({ key }) => location[key] ?? "");
}

/** Whether the location's scopes are a leading part of the resource's chain. The global location leads to every resource. */
export function leadsTo(
  matrix: Pick<Matrix, "scopes">,
  location: Location,
  { scope }: Pick<Resource, "scope">,
): boolean {
  return leadingIds(location, scopeChain(matrix, scope)).length === Object.keys(location).length;
}

/** The role keys with which someone reaches a resource at a location. */
export function rolesAtLocation(
  matrix: Pick<Matrix, "scopes">,
  holder: RoleHolder,
  location: Location,
  { scope }: Pick<Resource, "scope">,
  now: number,
): string[] {
  const chain = scopeChain(matrix, scope);
  return rolesAt(holder, chain, leadingIds(location, chain), now);
}

/** Such as "globex / web". Empty for the global location. */
export const locationName = (location: Location): string => Object.values(location).join(" / ");
