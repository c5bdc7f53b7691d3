// #region not-exported
// This part ends both express-guards.ts and hono-guards.ts.
import type { createMiddleware as expressMiddleware, Guard } from "../express-guards.js";
import {
  allOf,
  anyOf,
  anyRole,
  type GuardOptions,
  type OneOrMore,
  ownership,
  type OwnershipOptions,
  type Permission,
  type Role,
  type Setup,
  SIGNED_IN,
  type User,
} from "./guard-core.js";

declare const createMiddleware: typeof expressMiddleware;
// #endregion

/** Each guard answers 401 if nobody is signed in, and 403 if the signed-in user lacks access. */
export function createGuards<Subject extends User>(setup: Setup<Subject>) {
  const { guard, me } = createMiddleware(setup);

  return {
    requireAuth: (options?: GuardOptions<Subject>): Guard => guard(SIGNED_IN, options),
    /** Requires all of the permissions. */
    requirePermission: (permissions: OneOrMore<Permission>, options?: GuardOptions<Subject>): Guard =>
      guard(allOf(permissions), options),
    requireAnyPermission: (permissions: OneOrMore<Permission>, options?: GuardOptions<Subject>): Guard =>
      guard(anyOf(permissions), options),
    /** Requires one of the roles, held directly or inherited. */
    requireRole: (roles: OneOrMore<Role>, options?: GuardOptions<Subject>): Guard => guard(anyRole(roles), options),
    /** Allows only the record's owner. No role bypasses this guard. */
    requireOwnership: <Loaded extends object>(options: OwnershipOptions<Subject, Loaded>): Guard =>
      guard(ownership(options.ownerOf), options),
    /** A handler that responds with permissionsOf(user), for the location that `scope` gives. */
    me,
  };
}
