import type { Caller } from "./caller";
import { can, type Permission, type Role } from "./generated";

/** Checks a permission on one matrix or, without `matrixId`, on the whole install. A token needs both role and scope. */
export function may({ id, role, matrixRoles, token }: Caller, permission: Permission, matrixId?: number): boolean {
  const isWithinToken = !token?.matrixId || token.matrixId === matrixId;
  const held = isWithinToken ? [role, matrixId === undefined ? undefined : matrixRoles.get(matrixId)] : [];
  const roles: Role[] = ["account", ...held.flatMap((one) => one ?? [])];
  const scopes = token?.scopes.map((scope): Role => `token:${scope}`);
  return can({ id, roles }, permission) && (!scopes || can({ id, roles: scopes }, permission));
}
