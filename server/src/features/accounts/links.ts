import { quote } from "@rolegrid/shared/text/words";
import type { AccountRole } from "../../platform/account-roles";
import type { Db } from "../../platform/db/connection";
import { linkTo } from "../../platform/db/settings";
import { DAY, HOUR } from "../../platform/durations";
import { Refusal } from "../../platform/refusal";
import { newSecret, sha256 } from "../../platform/secrets";
import type { Actor } from "../activity/actor";
import { digestOf } from "../activity/state-check";
import { type Transaction, transact, write } from "../activity/write";
import { matrixLookup } from "../matrices/matrix-lookup";
import { requireMatrix } from "../matrices/store";
import { type AccountRow, findAccountByEmail } from "./account-store";
import { createAccount, requireFreeEmail } from "./accounts";
import { savePasswordHash } from "./credential-store";
import {
  deleteLink,
  deleteLinksSentTo,
  findUnexpiredLink,
  insertLink,
  type LinkRow,
  listLinks,
  type NewLink,
} from "./link-store";
import { hashPassword } from "./passwords";
import { deleteSecondFactor } from "./second-factor-store";
import { deleteSessionsOf } from "./session-store";

interface LinkSummary extends Pick<LinkRow, "id" | "kind" | "email" | "role" | "expiresAt" | "authorName"> {
  /** The slug of the matrix that the role is for. Null for the whole install. */
  matrix: string | null;
  matrixName: string | null;
}

export const RESET_LINK_LIFETIME = HOUR;

/** Replaces any earlier link for the same email. The secret goes in the URL's fragment, which proxies never see or log. */
function issueLink(
  db: Db,
  { now, authorship }: Transaction,
  link: Pick<NewLink, "kind" | "email" | "role" | "matrixId">,
  lifetime: number,
): { url: string; digest: string } {
  const secret = newSecret();
  deleteLinksSentTo(db, link.email);
  insertLink(db, { ...link, ...authorship, hash: sha256(secret), expiresAt: now + lifetime });
  return { url: linkTo(db, `/join#${secret}`), digest: digestOf(sha256(secret)) };
}

export function invite(
  db: Db,
  actor: Actor,
  { email, role, matrix, days }: { email: string; role: AccountRole; matrix?: string; days: number },
): string {
  return write(db, actor, (transaction) => {
    requireFreeEmail(db, email);
    const matrixId = matrix === undefined ? null : requireMatrix(db, matrix).id;
    const link = { kind: "invitation" as const, email: email.toLowerCase(), role, matrixId };
    const { url, digest } = issueLink(db, transaction, link, days * DAY);
    transaction.record("invitation.create", null, { email, role, matrix, days, digest });
    return url;
  });
}

export function issueReset(db: Db, actor: Actor, email: string): string {
  return write(db, actor, (transaction) => {
    const account = findAccountByEmail(db, email);
    if (account?.disabledAt !== null) {
      throw new Refusal("not-found", {
        message: account ? `The account ${quote(email)} is disabled.` : `There is no account ${quote(email)}.`,
        remedy: account ? "An admin must enable it first." : "Give the email address that it signs in with.",
      });
    }
    const { url, digest } = issueLink(db, transaction, { kind: "reset", email: account.email }, RESET_LINK_LIFETIME);
    transaction.record("account.reset-link", null, { email: account.email, digest });
    return url;
  });
}

function summarise(db: Db, { id, kind, email, role, matrixId, expiresAt, authorName }: LinkRow): LinkSummary {
  const matrix = matrixLookup(db)(matrixId);
  return {
    id,
    kind,
    email,
    role,
    matrix: matrix?.slug ?? null,
    matrixName: matrix?.name ?? null,
    expiresAt,
    authorName,
  };
}

export function listInvitations(db: Db): LinkSummary[] {
  return listLinks(db)
    .filter(({ kind }) => kind === "invitation")
    .map((link) => summarise(db, link));
}

export function revokeInvitation(db: Db, actor: Actor, id: number): void {
  write(db, actor, ({ record }) => {
    const link = deleteLink(db, id);
    if (link) record("invitation.revoke", null, { email: link.email });
  });
}

export function requireLink(db: Db, secret: string): LinkSummary {
  const link = findUnexpiredLink(db, sha256(secret), Date.now());
  if (link) return summarise(db, link);
  throw new Refusal("not-found", {
    message: "This link has expired, or has been used or withdrawn.",
    remedy: "Ask whoever sent it for a new one.",
  });
}

/**
 * An invitation creates the account. A reset link sets a new password, ends the account's sessions, and turns
 * two-factor sign-in off, since its owner may have lost the device too.
 */
export async function acceptLink(
  db: Db,
  { secret, name, password }: { secret: string; name?: string; password: string },
): Promise<AccountRow> {
  // Refuse a bad link before the slow hash. The transaction checks again, so that a link works only once.
  requireLink(db, secret);
  const hash = await hashPassword(password);
  return transact(db, () => {
    const { id, kind, email, role, matrix, authorName } = requireLink(db, secret);
    deleteLink(db, id);
    const account = kind === "reset" ? findAccountByEmail(db, email) : undefined;
    if (!account) {
      const roles = matrix && role ? { role: null, matrices: [{ slug: matrix, role }] } : { role, matrices: [] };
      const invited = { name: name ?? email, email, roles, origin: `an invitation from ${authorName}` };
      return createAccount(db, invited, (accountId) => savePasswordHash(db, accountId, hash));
    }
    savePasswordHash(db, account.id, hash);
    deleteSecondFactor(db, account.id);
    deleteSessionsOf(db, account.id);
    write(db, account, ({ record }) => record("account.reset", null, { email }));
    return account;
  });
}
