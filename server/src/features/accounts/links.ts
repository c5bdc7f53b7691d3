import { quote } from "@rolegrid/shared/text/words";
import { and, eq, gt } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { links, matrices } from "../../platform/db/schema";
import type { AccountRole } from "../../platform/db/schema/account-roles";
import { linkTo } from "../../platform/db/settings";
import { DAY, HOUR } from "../../platform/durations";
import { Refusal } from "../../platform/refusal";
import { newSecret, sha256 } from "../../platform/secrets";
import type { Actor } from "../activity/actor";
import { digestOf } from "../activity/state-check";
import { type Transaction, transact, write } from "../activity/write";
import { requireMatrix } from "../matrices/matrices";
import { type AccountRow, createAccount, endSessions, findAccountByEmail, requireFreeEmail } from "./accounts";
import { savePasswordHash } from "./credentials";
import { hashPassword } from "./passwords";
import { removeSecondFactor } from "./second-factor";

type NewLink = Pick<typeof links.$inferInsert, "kind" | "email" | "role" | "matrixId">;

export const RESET_LASTS = HOUR;

/** It replaces any earlier link for the address. In the fragment, the secret stays out of any proxy's log. */
function issueLink(
  db: Db,
  { now, authorship }: Transaction,
  link: NewLink,
  lasts: number,
): { url: string; digest: string } {
  const secret = newSecret();
  db.delete(links).where(eq(links.email, link.email)).run();
  db.insert(links)
    .values({ ...link, ...authorship, hash: sha256(secret), expiresAt: now + lasts })
    .run();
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
    const { url, digest } = issueLink(db, transaction, { kind: "reset", email: account.email }, RESET_LASTS);
    transaction.record("account.reset-link", null, { email: account.email, digest });
    return url;
  });
}

function selectLinks(db: Db) {
  const { id, kind, email, role, expiresAt, authorName } = links;
  return db
    .select({ id, kind, email, role, matrix: matrices.slug, matrixName: matrices.name, expiresAt, authorName })
    .from(links)
    .leftJoin(matrices, eq(matrices.id, links.matrixId));
}

type Link = NonNullable<ReturnType<ReturnType<typeof selectLinks>["get"]>>;

export function listInvitations(db: Db): Link[] {
  return selectLinks(db).where(eq(links.kind, "invitation")).all();
}

export function revokeInvitation(db: Db, actor: Actor, id: number): void {
  write(db, actor, ({ record }) => {
    const link = db.delete(links).where(eq(links.id, id)).returning().get();
    if (link) record("invitation.revoke", null, { email: link.email });
  });
}

export function requireLink(db: Db, secret: string): Link {
  const link = selectLinks(db)
    .where(and(eq(links.hash, sha256(secret)), gt(links.expiresAt, Date.now())))
    .get();
  if (link) return link;
  throw new Refusal("not-found", {
    message: "This link has expired, or has been used or withdrawn.",
    remedy: "Ask whoever sent it for a new one.",
  });
}

/** Makes the invited account; or sets a new password, ending the sessions and two-factor sign-in of one who was locked out. */
export async function useLink(
  db: Db,
  { secret, name, password }: { secret: string; name?: string; password: string },
): Promise<AccountRow> {
  requireLink(db, secret);
  const hash = await hashPassword(password);
  return transact(db, () => {
    const { id, kind, email, role, matrix, authorName } = requireLink(db, secret);
    db.delete(links).where(eq(links.id, id)).run();
    const account = kind === "reset" ? findAccountByEmail(db, email) : undefined;
    if (!account) {
      const roles = matrix && role ? { role: null, matrices: [{ slug: matrix, role }] } : { role, matrices: [] };
      const invited = { name: name ?? email, email, roles, origin: `an invitation from ${authorName}` };
      return createAccount(db, invited, (accountId) => savePasswordHash(db, accountId, hash));
    }
    savePasswordHash(db, account.id, hash);
    removeSecondFactor(db, account.id);
    endSessions(db, account.id);
    write(db, account, ({ record }) => record("account.reset", null, { email }));
    return account;
  });
}
