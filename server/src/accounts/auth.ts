import { randomBytes } from "node:crypto";
import { drizzleAdapter } from "better-auth/adapters/drizzle";
import { betterAuth } from "better-auth/minimal";
import { eq } from "drizzle-orm";
import type { Context } from "hono";
import { accounts, credentials, sessions, settings, verifications } from "../db/schema";
import type { Store } from "../db/store";

export interface Account {
  id: string;
  name: string;
  email: string;
}

export const PASSWORD_LENGTH = { min: 8, max: 128 };

/** Made once and kept with the data, so that sessions outlive a restart. */
function sessionSecret(store: Store): string {
  const key = "session-secret";
  const known = store.select().from(settings).where(eq(settings.key, key)).get();
  return (
    known ??
    store
      .insert(settings)
      .values({ key, value: randomBytes(32).toString("base64url") })
      .returning()
      .get()
  ).value;
}

/** Better Auth is called only from our own routes: its handler is not mounted, so none of its other endpoints exist. */
export function createAuth(store: Store) {
  return betterAuth({
    baseURL: "http://localhost",
    secret: sessionSecret(store),
    database: drizzleAdapter(store, {
      provider: "sqlite",
      schema: { user: accounts, session: sessions, account: credentials, verification: verifications },
    }),
    emailAndPassword: { enabled: true, disableSignUp: true, maxPasswordLength: PASSWORD_LENGTH.max },
    advanced: { cookiePrefix: "rolegrid" },
    telemetry: { enabled: false },
    logger: { disabled: true },
  });
}

export type Auth = ReturnType<typeof createAuth>;

export function passCookies(context: Context, headers: Headers): void {
  for (const cookie of headers.getSetCookie()) context.header("Set-Cookie", cookie, { append: true });
}

/** Whose session the request carries. Using a session extends it. */
export async function accountOf(context: Context): Promise<Account | undefined> {
  const auth: Auth = context.get("auth");
  const { headers, response } = await auth.api.getSession({ headers: context.req.raw.headers, returnHeaders: true });
  passCookies(context, headers);
  return response ? { id: response.user.id, name: response.user.name, email: response.user.email } : undefined;
}
