// Which of a member's roles counted for a logged decision. The log may not say where the check took place.
import { idsFor, isInForce, rolesAt } from "@rolegrid/shared/access/assignments";
import { type Location, leadsTo } from "@rolegrid/shared/access/locations";
import type { Matrix, Resource } from "@rolegrid/shared/matrix/schema";
import { scopeChain } from "@rolegrid/shared/matrix/scopes";
import type { Member } from "@rolegrid/shared/members/member";
import { memoize } from "@rolegrid/shared/memoize";

type Holder = Pick<Member, "roles" | "scopedRoles">;

interface LoggedCheck {
  permission: string;
  scope?: Location;
}

const resourcesByKey = memoize(
  ({ resources }: Matrix) => new Map(resources.map((resource) => [resource.key.normalize(), resource])),
);

const resourceOf = (matrix: Matrix, { permission }: LoggedCheck): Pick<Resource, "scope"> =>
  resourcesByKey(matrix).get(permission.normalize()) ?? {};

/** Whether an assignment in this location reaches the permission, and the log names no other location. */
export function mayApply(matrix: Matrix, location: Location, check: LoggedCheck): boolean {
  const { scope = {} } = check;
  return (
    leadsTo(matrix, location, resourceOf(matrix, check)) &&
    Object.entries(location).every(([key, id]) => !Object.hasOwn(scope, key) || scope[key] === id)
  );
}

/** The roles that count if the log gives all that the check knew. Without the ids, those are the global ones. */
export function certainRoles(matrix: Matrix, holder: Holder, check: LoggedCheck, at: number): string[] {
  if (!holder.scopedRoles?.length) return holder.roles;
  const chain = scopeChain(matrix, resourceOf(matrix, check).scope);
  return rolesAt(holder, chain, idsFor(chain, { scope: check.scope }), at);
}

/** The roles that may have counted. Without the ids, those are the roles of every location that the log leaves open. */
export function possibleRoles(matrix: Matrix, holder: Holder, check: LoggedCheck, at: number): string[] {
  if (!holder.scopedRoles?.length) return holder.roles;
  const chain = scopeChain(matrix, resourceOf(matrix, check).scope);
  const ids = idsFor(chain, { scope: check.scope });
  if (ids.length === chain.length) return rolesAt(holder, chain, ids, at);
  const open = holder.scopedRoles.filter((held) => isInForce(held, at) && mayApply(matrix, held.scope, check));
  return [...holder.roles, ...open.map(({ role }) => role)];
}
