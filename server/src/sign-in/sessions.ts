import { drizzleAdapter } from "better-auth/adapters/drizzle";
import { createAuthEndpoint } from "better-auth/api";
import { setSessionCookie } from "better-auth/cookies";
import { betterAuth } from "better-auth/minimal";
import type { Context } from "hono";
import { z } from "zod";
import { accounts, credentials, sessions, verifications } from "../db/schema";
import { readSetting, saveSetting } from "../db/settings";
import type { Store } from "../db/store";
import { newSecret } from "../secrets";

/** Made once and kept with the data, so that sessions outlive a restart. */
export function sessionSecret(store: Store): string {
  const known = readSetting(store, "session-secret");
  const secret = known ?? newSecret();
  if (!known) saveSetting(store, "session-secret", secret);
  return secret;
}

const startSession = createAuthEndpoint.serverOnly(
  { method: "POST", body: z.object({ accountId: z.string(), brief: z.boolean() }) },
  async (endpoint) => {
    const { accountId, brief } = endpoint.body;
    const user = await endpoint.context.internalAdapter.findUserById(accountId);
    if (!user) throw new Error("There is no account to start a session for");
    const session = await endpoint.context.internalAdapter.createSession(accountId, brief);
    await setSessionCookie(endpoint, { session, user }, brief);
  },
);

/** Better Auth keeps the sessions. Its handler is not mounted, so none of its own endpoints exist. */
export function createAuth(store: Store, publicUrl: URL | undefined) {
  return betterAuth({
    // An https address makes the cookies Secure.
    baseURL: publicUrl?.origin ?? "http://localhost",
    secret: sessionSecret(store),
    database: drizzleAdapter(store, {
      provider: "sqlite",
      schema: { user: accounts, session: sessions, account: credentials, verification: verifications },
    }),
    session: { disableSessionRefresh: true },
    plugins: [{ id: "rolegrid", endpoints: { startSession } }],
    advanced: { cookiePrefix: "rolegrid" },
    telemetry: { enabled: false },
    logger: { disabled: true },
  });
}

export type Auth = ReturnType<typeof createAuth>;

function passCookies(context: Context, headers: Headers): void {
  for (const cookie of headers.getSetCookie()) context.header("Set-Cookie", cookie, { append: true });
}

const authOf = (context: Context): Auth => context.get("auth");

/** It lasts seven days, or one if it is `brief`. */
export async function openSession(context: Context, accountId: string, brief: boolean): Promise<void> {
  const request = { body: { accountId, brief }, headers: context.req.raw.headers };
  passCookies(context, (await authOf(context).api.startSession({ ...request, returnHeaders: true })).headers);
}

export async function closeSession(context: Context): Promise<void> {
  const { headers } = await authOf(context).api.signOut({ headers: context.req.raw.headers, returnHeaders: true });
  passCookies(context, headers);
}

/** The id of the account whose session the request carries. */
export async function sessionOwner(context: Context): Promise<string | null> {
  return (await authOf(context).api.getSession({ headers: context.req.raw.headers }))?.user.id ?? null;
}
