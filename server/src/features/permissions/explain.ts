import { nameIn } from "@rolegrid/shared/matrix/lookup";
import { listOf } from "@rolegrid/shared/text/words";
import { ACCOUNT_ROLES, TOKEN_SCOPES } from "../../platform/account-roles";
import { Refusal } from "../../platform/refusal";
import type { Caller } from "./caller";
import { accessOf, type Permission } from "./generated";
import matrix from "./matrix.json";
import { may } from "./may";

// The cast is safe: `Permission` is generated from this matrix, and a test checks that it is up to date.
const PERMISSIONS = matrix.resources.map(({ key }) => key as Permission);

/** The web app uses this list to offer only the actions that the caller may take. */
export function permissionsOf(caller: Caller, matrixId?: number): Permission[] {
  return PERMISSIONS.filter((permission) => may(caller, permission, matrixId));
}

function remedyFor(caller: Caller, permission: Permission, matrixId?: number): string {
  const allows = (role: string): boolean => accessOf([role], permission) === "allow";
  if (!may({ ...caller, token: undefined }, permission, matrixId)) {
    const where = matrixId === undefined ? "the whole install" : "this matrix";
    return `It takes the role ${listOf(ACCOUNT_ROLES.filter(allows), "or")} for ${where}. An admin can give you one.`;
  }
  const scope = TOKEN_SCOPES.find((candidate) => allows(`token:${candidate}`));
  return scope
    ? `Use a token with the ${scope} scope that is not limited to another matrix.`
    : "No token can. Sign in to the dashboard.";
}

export function requirePermission(caller: Caller, permission: Permission, matrixId?: number): void {
  if (may(caller, permission, matrixId)) return;
  throw new Refusal("forbidden", {
    message: `${caller.token ? "This token lacks" : "You lack"} the permission "${nameIn(matrix.resources, permission)}".`,
    remedy: remedyFor(caller, permission, matrixId),
  });
}
