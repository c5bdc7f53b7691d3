import { randomUUID } from "node:crypto";
import { quote } from "@rolegrid/shared/text/words";
import type { AccountRole } from "../../platform/account-roles";
import type { Db } from "../../platform/db/connection";
import { Refusal } from "../../platform/refusal";
import type { Actor } from "../activity/actor";
import { transact, write } from "../activity/write";
import { matrixLookup } from "../matrices/matrix-lookup";
import { requireMatrix } from "../matrices/store";
import {
  type AccountRow,
  findAccount,
  findAccountByEmail,
  hasEnabledAdminBesides,
  insertAccount,
  listAccounts,
  listMatrixRoles,
  replaceRoles,
  setDisabledAt,
} from "./account-store";
import { signsInWith } from "./credential-store";
import { deleteLinksIssuedBy, deleteLinksSentTo } from "./link-store";
import { hasSecondFactor } from "./second-factor-store";
import { deleteSessionsOf } from "./session-store";
import { deleteTokensOf } from "./token-store";

export interface Roles {
  /** The role for the whole install, which applies to every matrix. */
  role: AccountRole | null;
  matrices: { slug: string; role: AccountRole }[];
}

interface SignInMethods {
  password: boolean;
  sso: boolean;
  twoFactor: boolean;
}

interface AccountSummary extends Pick<AccountRow, "id" | "name" | "email">, Omit<SignInMethods, "password"> {
  roles: Roles;
  disabled: boolean;
}

export function requireAccount(db: Db, id: string): AccountRow {
  const account = findAccount(db, id);
  if (account) return account;
  throw new Refusal("not-found", { message: "There is no such account.", remedy: "Choose one from the list." });
}

export function requireFreeEmail(db: Db, email: string): void {
  if (!findAccountByEmail(db, email)) return;
  throw new Refusal("conflict", {
    message: `${quote(email)} already has an account.`,
    remedy: "An admin can change its roles, or enable it again, under Settings.",
  });
}

export function rolesOf(db: Db, { id, role }: AccountRow): Roles {
  const matrixOf = matrixLookup(db);
  const matrices = listMatrixRoles(db, id).flatMap((held) => {
    const matrix = matrixOf(held.matrixId);
    return matrix ? { slug: matrix.slug, role: held.role } : [];
  });
  return { role, matrices: matrices.sort((a, b) => (a.slug < b.slug ? -1 : 1)) };
}

export function signInMethodsOf(db: Db, id: string): SignInMethods {
  return {
    password: signsInWith(db, id, "password"),
    sso: signsInWith(db, id, "sso"),
    twoFactor: hasSecondFactor(db, id),
  };
}

export function listAccountSummaries(db: Db): AccountSummary[] {
  return listAccounts(db).map((account) => {
    const { id, name, email, disabledAt } = account;
    const { twoFactor, sso } = signInMethodsOf(db, id);
    return { id, name, email, roles: rolesOf(db, account), disabled: disabledAt !== null, twoFactor, sso };
  });
}

export function isLastAdmin(db: Db, { id, role, disabledAt }: AccountRow): boolean {
  return role === "admin" && disabledAt === null && !hasEnabledAdminBesides(db, id);
}

function requireAnotherAdmin(db: Db, account: AccountRow): void {
  if (!isLastAdmin(db, account)) return;
  throw new Refusal("conflict", {
    message: `${account.name} is the last admin.`,
    remedy: "Make another account an admin of the whole install first.",
  });
}

function assignRoles(db: Db, id: string, roles: Roles): void {
  const bySlug = new Map(roles.matrices.map(({ slug, role }) => [slug, role]));
  const inMatrices = [...bySlug].map(([slug, role]) => ({ matrixId: requireMatrix(db, slug).id, role }));
  replaceRoles(db, id, roles.role, inMatrices);
  // Someone who stops being an admin must not be able to come back through an invitation that they issued.
  if (roles.role !== "admin") deleteLinksIssuedBy(db, id);
}

/** Logs the new account as its own creator. `saveCredential` stores its password or SSO identity in the same transaction. */
export function createAccount(
  db: Db,
  { name, email, roles, origin }: { name: string; email: string; roles: Roles; origin: string },
  saveCredential: (id: string) => void,
): AccountRow {
  const id = randomUUID();
  return write(db, { id, name }, (transaction) => {
    requireFreeEmail(db, email);
    insertAccount(db, { id, name, email }, transaction.now);
    assignRoles(db, id, roles);
    saveCredential(id);
    transaction.record("account.create", null, { email, origin, after: roles });
    return requireAccount(db, id);
  });
}

export function setRoles(db: Db, actor: Actor, id: string, roles: Roles): void {
  write(db, actor, ({ record }) => {
    const account = requireAccount(db, id);
    if (roles.role !== "admin") requireAnotherAdmin(db, account);
    const before = rolesOf(db, account);
    assignRoles(db, id, roles);
    const after = rolesOf(db, requireAccount(db, id));
    if (JSON.stringify(before) !== JSON.stringify(after))
      record("account.roles", null, { email: account.email, before, after });
  });
}

/** Accounts are never deleted, because the activity log refers to them. Enabling one again does not restore its tokens. */
function setDisabled(db: Db, actor: Actor, id: string, disabled: boolean): void {
  write(db, actor, ({ now, record }) => {
    const account = requireAccount(db, id);
    if (disabled === (account.disabledAt !== null)) return;
    if (disabled) {
      requireAnotherAdmin(db, account);
      deleteSessionsOf(db, id);
      deleteTokensOf(db, id);
      deleteLinksIssuedBy(db, id);
      deleteLinksSentTo(db, account.email);
    }
    setDisabledAt(db, id, disabled ? now : null);
    record(disabled ? "account.disable" : "account.enable", null, { email: account.email });
  });
}

export function updateAccount(
  db: Db,
  actor: Actor,
  id: string,
  { roles, disabled }: { roles?: Roles; disabled?: boolean },
): void {
  transact(db, () => {
    if (roles) setRoles(db, actor, id, roles);
    if (disabled !== undefined) setDisabled(db, actor, id, disabled);
  });
}
