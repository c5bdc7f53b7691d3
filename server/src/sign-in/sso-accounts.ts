import { groupBy } from "@rolegrid/shared/collections";
import {
  type AccountRow,
  createAccount,
  findAccountByEmail,
  isLastAdmin,
  type Roles,
  requireAccount,
  setRoles,
} from "../accounts/accounts";
import { recordAlone } from "../activity/write";
import { readSetting } from "../db/settings";
import type { Store } from "../db/store";
import { ACCOUNT_ROLES, type AccountRole } from "../permissions/roles";
import { ownerOfSsoSubject, saveSsoSubject } from "./credentials";
import type { Identity } from "./oidc";

export interface GroupMapping {
  group: string;
  role: AccountRole;
  /** A slug. Null: the whole install. */
  matrix: string | null;
}

/** The sign-in page has the words for each. */
export type SsoProblem = "provider" | "no-group" | "no-email" | "email-taken" | "disabled";

function rolesFor(mappings: readonly GroupMapping[], groups: readonly string[]): Roles {
  const byMatrix = groupBy(
    mappings.filter(({ group }) => groups.includes(group)),
    ({ matrix }) => matrix,
  );
  const highest = (matrix: string | null): AccountRole | undefined =>
    ACCOUNT_ROLES.findLast((role) => byMatrix.get(matrix)?.some((mapping) => mapping.role === role));
  const matrices = [...byMatrix.keys()].flatMap((slug) => {
    const role = highest(slug);
    return slug !== null && role ? { slug, role } : [];
  });
  return { role: highest(null) ?? null, matrices };
}

/**
 * Finds or makes the account, and gives it exactly the roles of its groups.
 * A matching email address alone never opens an existing account: its owner must be signed in to link it.
 */
export function accountForIdentity(
  store: Store,
  { subject, name, email, groups }: Identity,
  linkTo: string | null,
): { account?: AccountRow; problem?: SsoProblem } {
  const roles = rolesFor(readSetting(store, "sso-groups") ?? [], groups);
  const hasRole = roles.role !== null || roles.matrices.length > 0;
  let id = ownerOfSsoSubject(store, subject);

  if (id === undefined) {
    if (!hasRole) return { problem: "no-group" };
    if (!email) return { problem: "no-email" };
    const existing = findAccountByEmail(store, email);
    if (!existing) {
      const fresh = { name: name ?? email, email, roles, origin: "single sign-on" };
      return { account: createAccount(store, fresh, (newId) => saveSsoSubject(store, newId, subject)) };
    }
    if (existing.id !== linkTo) return { problem: "email-taken" };
    id = existing.id;
    saveSsoSubject(store, id, subject);
    recordAlone(store, existing, "account.link", null, { subject });
  }

  const account = requireAccount(store, id);
  if (account.disabledAt !== null) return { account, problem: "disabled" };
  const actor = { id, name: account.name, via: "single sign-on groups" };
  setRoles(store, actor, id, isLastAdmin(store, account) ? { ...roles, role: "admin" } : roles);
  return { account, problem: hasRole ? undefined : "no-group" };
}
