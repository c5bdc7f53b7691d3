import type { Context } from "hono";
import { deleteCookie, getSignedCookie, setSignedCookie } from "hono/cookie";
import type { CookieOptions } from "hono/utils/cookie";
import type { Db } from "../../platform/db/connection";
import { readSetting, saveSetting } from "../../platform/db/settings";
import { DAY, SECOND } from "../../platform/durations";
import { clientAddress } from "../../platform/http/client-address";
import type { AppEnv } from "../../platform/http/routing";
import { newSecret } from "../../platform/secrets";
import type { AccountRow } from "../accounts/account-store";
import { findCaller } from "../accounts/caller";
import { deleteSession, findSessionOwner, insertSession } from "../accounts/session-store";
import { recordAlone } from "../activity/write";
import type { Caller } from "../permissions/caller";

type SignInMethod = "password" | "password and code" | "link" | "single sign-on";

const COOKIE = "rolegrid.session_token";

/** The key that signs cookies. It is stored in the database, so that sessions survive a restart. */
export function sessionSecret(db: Db): string {
  const known = readSetting(db, "session-secret");
  const secret = known ?? newSecret();
  if (!known) saveSetting(db, "session-secret", secret);
  return secret;
}

/** Behind a TLS proxy the cookie is `Secure`, and its name starts with `__Secure-`. */
const prefixOf = (context: Context<AppEnv>): "secure" | undefined =>
  context.var.config.publicUrl?.protocol === "https:" ? "secure" : undefined;

function cookieOptions(context: Context<AppEnv>): CookieOptions {
  return { path: "/", httpOnly: true, sameSite: "Lax", prefix: prefixOf(context) };
}

/** Undefined when the cookie is missing or its signature is wrong. */
async function sessionToken(context: Context<AppEnv>): Promise<string | undefined> {
  return (await getSignedCookie(context, sessionSecret(context.var.db), COOKIE, prefixOf(context))) || undefined;
}

/** A session lasts seven days. A short one lasts one day, and also ends when the browser closes. */
export async function openSession(
  context: Context<AppEnv>,
  accountId: string,
  { isShort = false } = {},
): Promise<void> {
  const { db } = context.var;
  const [token, lifetime] = [newSecret(), isShort ? DAY : 7 * DAY];
  insertSession(db, accountId, token, lifetime);
  const maxAge = isShort ? undefined : lifetime / SECOND;
  await setSignedCookie(context, COOKIE, token, sessionSecret(db), { ...cookieOptions(context), maxAge });
}

/** The id of the account whose session the request carries. */
export async function sessionOwner(context: Context<AppEnv>): Promise<string | null> {
  const token = await sessionToken(context);
  return token ? findSessionOwner(context.var.db, token) : null;
}

export async function sessionCaller(context: Context<AppEnv>): Promise<Caller | undefined> {
  return findCaller(context.var.db, await sessionOwner(context));
}

/** Opens a session for an account that has been authenticated, and logs the sign-in. */
export async function signIn(context: Context<AppEnv>, account: AccountRow, method: SignInMethod): Promise<void> {
  // A single sign-on session is short, so that a change to someone's groups at the provider takes effect within a day.
  await openSession(context, account.id, { isShort: method === "single sign-on" });
  recordAlone(context.var.db, account, "account.sign-in", null, { method, address: clientAddress(context) });
}

export async function signOut(context: Context<AppEnv>): Promise<void> {
  const { db } = context.var;
  const [caller, token] = [await sessionCaller(context), await sessionToken(context)];
  if (token) deleteSession(db, token);
  deleteCookie(context, COOKIE, cookieOptions(context));
  if (caller) recordAlone(db, caller, "account.sign-out", null, {});
}
