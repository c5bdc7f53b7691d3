import { quote } from "@rolegrid/shared/text/words";
import { and, eq, gt } from "drizzle-orm";
import type { Actor } from "../activity/actor";
import { digestOf } from "../activity/state-check";
import { transact, type Writing, write } from "../activity/write";
import { links, matrices } from "../db/schema";
import { linkTo } from "../db/settings";
import type { Store } from "../db/store";
import { DAY, HOUR } from "../durations";
import { requireMatrix } from "../matrices/matrices";
import type { AccountRole } from "../permissions/roles";
import { Refusal } from "../refusal";
import { newSecret, sha256 } from "../secrets";
import { savePasswordHash } from "../sign-in/credentials";
import { hashPassword } from "../sign-in/passwords";
import { removeSecondFactor } from "../sign-in/second-factor";
import { type AccountRow, createAccount, endSessions, findAccountByEmail, requireFreeEmail } from "./accounts";

type NewLink = Pick<typeof links.$inferInsert, "kind" | "email" | "role" | "matrixId">;

export const RESET_LASTS = HOUR;

/** It replaces any earlier link for the address. In the fragment, the secret stays out of any proxy's log. */
function issueLink(
  store: Store,
  { now, authorship }: Writing,
  link: NewLink,
  lasts: number,
): { url: string; digest: string } {
  const secret = newSecret();
  store.delete(links).where(eq(links.email, link.email)).run();
  store
    .insert(links)
    .values({ ...link, ...authorship, hash: sha256(secret), expiresAt: now + lasts })
    .run();
  return { url: linkTo(store, `/join#${secret}`), digest: digestOf(sha256(secret)) };
}

export function invite(
  store: Store,
  actor: Actor,
  { email, role, matrix, days }: { email: string; role: AccountRole; matrix?: string; days: number },
): string {
  return write(store, actor, (writing) => {
    requireFreeEmail(store, email);
    const matrixId = matrix === undefined ? null : requireMatrix(store, matrix).id;
    const link = { kind: "invitation" as const, email: email.toLowerCase(), role, matrixId };
    const { url, digest } = issueLink(store, writing, link, days * DAY);
    writing.record("invitation.create", null, { email, role, matrix, days, digest });
    return url;
  });
}

export function issueReset(store: Store, actor: Actor, email: string): string {
  return write(store, actor, (writing) => {
    const account = findAccountByEmail(store, email);
    if (account?.disabledAt !== null) {
      throw new Refusal("not-found", {
        message: account ? `The account ${quote(email)} is disabled.` : `There is no account ${quote(email)}.`,
        remedy: account ? "An admin must enable it first." : "Give the email address that it signs in with.",
      });
    }
    const { url, digest } = issueLink(store, writing, { kind: "reset", email: account.email }, RESET_LASTS);
    writing.record("account.reset-link", null, { email: account.email, digest });
    return url;
  });
}

function selectLinks(store: Store) {
  const { id, kind, email, role, expiresAt, authorName } = links;
  return store
    .select({ id, kind, email, role, matrix: matrices.slug, matrixName: matrices.name, expiresAt, authorName })
    .from(links)
    .leftJoin(matrices, eq(matrices.id, links.matrixId));
}

type Link = NonNullable<ReturnType<ReturnType<typeof selectLinks>["get"]>>;

export function listInvitations(store: Store): Link[] {
  return selectLinks(store).where(eq(links.kind, "invitation")).all();
}

export function revokeInvitation(store: Store, actor: Actor, id: number): void {
  write(store, actor, ({ record }) => {
    const link = store.delete(links).where(eq(links.id, id)).returning().get();
    if (link) record("invitation.revoke", null, { email: link.email });
  });
}

export function requireLink(store: Store, secret: string): Link {
  const link = selectLinks(store)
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
  store: Store,
  { secret, name, password }: { secret: string; name?: string; password: string },
): Promise<AccountRow> {
  requireLink(store, secret);
  const hash = await hashPassword(password);
  return transact(store, () => {
    const { id, kind, email, role, matrix, authorName } = requireLink(store, secret);
    store.delete(links).where(eq(links.id, id)).run();
    const account = kind === "reset" ? findAccountByEmail(store, email) : undefined;
    if (!account) {
      const roles = matrix && role ? { role: null, matrices: [{ slug: matrix, role }] } : { role, matrices: [] };
      const invited = { name: name ?? email, email, roles, origin: `an invitation from ${authorName}` };
      return createAccount(store, invited, (accountId) => savePasswordHash(store, accountId, hash));
    }
    savePasswordHash(store, account.id, hash);
    removeSecondFactor(store, account.id);
    endSessions(store, account.id);
    write(store, account, ({ record }) => record("account.reset", null, { email }));
    return account;
  });
}
