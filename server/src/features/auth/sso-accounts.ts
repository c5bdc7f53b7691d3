import { groupBy } from "@rolegrid/shared/collections";
import type { Db } from "../../platform/db/connection";
import { ACCOUNT_ROLES, type AccountRole } from "../../platform/db/schema/account-roles";
import { readSetting } from "../../platform/db/settings";
import {
  type AccountRow,
  createAccount,
  findAccountByEmail,
  isLastAdmin,
  type Roles,
  requireAccount,
  setRoles,
} from "../accounts/accounts";
import { ownerOfSsoSubject, saveSsoSubject } from "../accounts/credentials";
import { recordAlone } from "../activity/write";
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
  db: Db,
  { subject, name, email, groups }: Identity,
  linkTo: string | null,
): { account?: AccountRow; problem?: SsoProblem } {
  const roles = rolesFor(readSetting(db, "sso-groups") ?? [], groups);
  const hasRole = roles.role !== null || roles.matrices.length > 0;
  let id = ownerOfSsoSubject(db, subject);

  if (id === undefined) {
    if (!hasRole) return { problem: "no-group" };
    if (!email) return { problem: "no-email" };
    const existing = findAccountByEmail(db, email);
    if (!existing) {
      const fresh = { name: name ?? email, email, roles, origin: "single sign-on" };
      return { account: createAccount(db, fresh, (newId) => saveSsoSubject(db, newId, subject)) };
    }
    if (existing.id !== linkTo) return { problem: "email-taken" };
    id = existing.id;
    saveSsoSubject(db, id, subject);
    recordAlone(db, existing, "account.link", null, { subject });
  }

  const account = requireAccount(db, id);
  if (account.disabledAt !== null) return { account, problem: "disabled" };
  const actor = { id, name: account.name, via: "single sign-on groups" };
  setRoles(db, actor, id, isLastAdmin(db, account) ? { ...roles, role: "admin" } : roles);
  return { account, problem: hasRole ? undefined : "no-group" };
}

declare module "../../platform/db/settings" {
  interface Settings {
    "sso-groups": GroupMapping[];
  }
}
