import { groupBy } from "@rolegrid/shared/collections";
import { ACCOUNT_ROLES, type AccountRole } from "../../platform/account-roles";
import type { Db } from "../../platform/db/connection";
import { readSetting, saveSetting } from "../../platform/db/settings";
import { type AccountRow, findAccountByEmail } from "../accounts/account-store";
import { createAccount, isLastAdmin, type Roles, requireAccount, setRoles } from "../accounts/accounts";
import { findSsoSubjectOwner, saveSsoSubject } from "../accounts/credential-store";
import type { Actor } from "../activity/actor";
import { recordAlone, transact, write } from "../activity/write";
import { requireMatrix } from "../matrices/store";
import type { OidcIdentity } from "./oidc";

interface GroupMapping {
  group: string;
  role: AccountRole;
  /** The matrix's slug, or null for the whole install. */
  matrix: string | null;
}

/** Why a single sign-on was refused. The sign-in page turns each code into a message. */
export type SsoProblem = "provider" | "no-group" | "no-email" | "email-taken" | "disabled";

interface SsoOutcome {
  account?: AccountRow;
  problem?: SsoProblem;
}

export function readGroupMappings(db: Db): GroupMapping[] {
  return readSetting(db, "sso-groups") ?? [];
}

export function saveGroupMappings(db: Db, actor: Actor, groups: GroupMapping[]): void {
  write(db, actor, ({ record }) => {
    for (const { matrix } of groups) if (matrix !== null) requireMatrix(db, matrix);
    record("settings.sso", null, { before: readGroupMappings(db), after: groups });
    saveSetting(db, "sso-groups", groups);
  });
}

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

function findOrCreateAccount(
  db: Db,
  { subject, name, email, groups }: OidcIdentity,
  signedInId: string | null,
): SsoOutcome {
  const roles = rolesFor(readGroupMappings(db), groups);
  const hasRole = roles.role !== null || roles.matrices.length > 0;
  let id = findSsoSubjectOwner(db, subject);

  if (id === undefined) {
    if (!hasRole) return { problem: "no-group" };
    if (!email) return { problem: "no-email" };
    const existing = findAccountByEmail(db, email);
    if (!existing) {
      const newAccount = { name: name ?? email, email, roles, origin: "single sign-on" };
      return { account: createAccount(db, newAccount, (newId) => saveSsoSubject(db, newId, subject)) };
    }
    if (existing.id !== signedInId) return { problem: "email-taken" };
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

/**
 * Finds or creates the identity's account, and gives it exactly the roles that its groups map to. A matching email is
 * not enough to get into an existing account: its owner must be signed in, as `signedInId`, to link the two.
 */
export function accountForIdentity(db: Db, identity: OidcIdentity, signedInId: string | null): SsoOutcome {
  return transact(db, () => findOrCreateAccount(db, identity, signedInId));
}

declare module "../../platform/db/settings" {
  interface Settings {
    "sso-groups": GroupMapping[];
  }
}
