import { randomUUID } from "node:crypto";
import { and, eq, gt, lte } from "drizzle-orm";
import type { Context } from "hono";
import { deleteCookie, getSignedCookie, setSignedCookie } from "hono/cookie";
import type { CookieOptions } from "hono/utils/cookie";
import type { Db } from "../../platform/db/connection";
import { sessions } from "../../platform/db/schema";
import { readSetting, saveSetting } from "../../platform/db/settings";
import { DAY, SECOND } from "../../platform/durations";
import type { AppEnv } from "../../platform/http/routing";
import { newSecret } from "../../platform/secrets";

const COOKIE = "rolegrid.session_token";

/** Signs cookies. It is made once and kept with the data, so that sessions outlive a restart. */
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

/** A session lasts seven days. A `brief` one lasts one day, and also ends when the browser closes. */
export async function openSession(context: Context<AppEnv>, accountId: string, brief: boolean): Promise<void> {
  const { db } = context.var;
  const [token, now, lifetime] = [newSecret(), new Date(), brief ? DAY : 7 * DAY];
  const expiresAt = new Date(now.getTime() + lifetime);
  db.delete(sessions).where(lte(sessions.expiresAt, now)).run();
  db.insert(sessions)
    .values({ id: randomUUID(), userId: accountId, token, expiresAt, createdAt: now, updatedAt: now })
    .run();
  const maxAge = brief ? undefined : lifetime / SECOND;
  await setSignedCookie(context, COOKIE, token, sessionSecret(db), { ...cookieOptions(context), maxAge });
}

export async function closeSession(context: Context<AppEnv>): Promise<void> {
  const token = await sessionToken(context);
  if (token) context.var.db.delete(sessions).where(eq(sessions.token, token)).run();
  deleteCookie(context, COOKIE, cookieOptions(context));
}

/** The id of the account whose session the request carries. */
export async function sessionOwner(context: Context<AppEnv>): Promise<string | null> {
  const token = await sessionToken(context);
  if (!token) return null;
  const isLive = and(eq(sessions.token, token), gt(sessions.expiresAt, new Date()));
  return context.var.db.select().from(sessions).where(isLive).get()?.userId ?? null;
}
