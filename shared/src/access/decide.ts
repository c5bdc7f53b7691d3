import { unique } from "../collections";
import { findByKey } from "../matrix/lookup";
import type { Matrix, Role } from "../matrix/schema";
import type { Access } from "./access";
import { type CheckContext, type RoleHolder, rolesForResource } from "./assignments";
import { conditionHolds, type Facts } from "./conditions";
import { diagnose } from "./diagnose";
import { type Explanation, explainAccess } from "./explain";
import { heldRole, visitorRoles } from "./hierarchy";
import { accessOf } from "./resolver";

/** The user whose access is checked, who may have further attributes. Null is a visitor who is not signed in. */
export type Principal = (RoleHolder & { id?: string | number | bigint | { toHexString(): string } }) | null;

export interface Decision {
  allowed: boolean;
  access: Access;
  /** Each condition of a conditional access, with its outcome. `reason` says why its facts could not be compared. */
  conditions: { key: string; holds: boolean; reason?: string }[];
  /** One for each of the subject's roles that counts for this check. */
  roles: Explanation[];
  unknownRoles: string[];
}

export function decide(matrix: Matrix, user: Principal, resourceKey: string, context: CheckContext = {}): Decision {
  const resource = findByKey(matrix.resources, resourceKey);
  const held = user ? rolesForResource(matrix, user, resource?.scope, context) : visitorRoles(matrix.roles);
  const access = accessOf(matrix, held, resourceKey);
  const conditions = (typeof access === "string" ? [] : access).map((key) => {
    const [condition, facts] = [findByKey(matrix.conditions, key), { ...context, user }];
    if (condition && conditionHolds(condition, facts)) return { key, holds: true };
    const reason = condition && diagnose(condition, facts);
    return { key, holds: false, ...(reason && { reason }) };
  });
  const liveKeys = unique(held.flatMap((key) => heldRole(matrix.roles, key)?.key ?? []));
  return {
    allowed: access === "allow" || conditions.some(({ holds }) => holds),
    access,
    conditions,
    roles: resource ? liveKeys.map((key) => explainAccess(matrix, key, resource)) : [],
    unknownRoles: held.filter((key) => !heldRole(matrix.roles, key)),
  };
}

/** The roles that would each give this user the permission in this context. */
export function rolesThatWouldGive(
  matrix: Matrix,
  user: Principal,
  resourceKey: string,
  context: Omit<Facts, "user">,
): Role[] {
  return matrix.roles.filter(({ key }) => {
    const access = accessOf(matrix, [key], resourceKey);
    const facts = { ...context, user: { ...user, roles: [...(user?.roles ?? []), key] } };
    const holds = (name: string): boolean => conditionHolds(findByKey(matrix.conditions, name) ?? { key: name }, facts);
    return access === "allow" || (access !== "deny" && access.some(holds));
  });
}
