import { createRoute, z } from "@hono/zod-openapi";
import { APIError } from "better-auth/api";
import type { Context } from "hono";
import { timingSafeEqual } from "hono/utils/buffer";
import { write } from "../activity/write";
import { type AppEnv, jsonBody, jsonReply, routes } from "../http/routing";
import { shortText } from "../http/schemas";
import { Refusal } from "../refusal";
import { type Account, accountOf, PASSWORD_LENGTH, passCookies } from "./auth";
import { createFirstAdmin, needsSetup, requireSetupPending } from "./setup";

const accountJson = z.object({ id: z.string(), name: z.string(), email: z.string() }).openapi("Account");
const signedIn = jsonReply("Signed in; the session is in a cookie.", z.object({ account: accountJson }));

const newEmail = z
  .string()
  .trim()
  .refine((text) => z.email().safeParse(text).success, {
    error: "This is not an e-mail address.",
    params: { remedy: "Write it like name@example.com." },
  });

const newPassword = z.string().refine(({ length }) => length >= PASSWORD_LENGTH.min && length <= PASSWORD_LENGTH.max, {
  error: "The password has the wrong length.",
  params: { remedy: `Use ${PASSWORD_LENGTH.min} to ${PASSWORD_LENGTH.max} characters.` },
});

async function signIn(
  context: Context<AppEnv>,
  { email, password }: { email: string; password: string },
): Promise<Account> {
  try {
    const { headers, response } = await context.var.auth.api.signInEmail({
      body: { email, password },
      returnHeaders: true,
    });
    passCookies(context, headers);
    const account = { id: response.user.id, name: response.user.name, email: response.user.email };
    write(context.var.store, account, ({ record }) => record("account.sign-in", null, {}));
    return account;
  } catch (error) {
    if (!(error instanceof APIError) || error.statusCode >= 500) throw error;
    throw new Refusal("signed-out", {
      message: "The e-mail or the password is wrong.",
      remedy: "Check both and try again.",
    });
  }
}

export const accountRoutes = routes()
  .openapi(
    createRoute({
      method: "post",
      path: "/setup",
      summary: "Create the first admin, with the secret from the set-up link",
      request: {
        body: jsonBody(z.object({ token: z.string(), name: shortText, email: newEmail, password: newPassword })),
      },
      responses: signedIn,
    }),
    async (context) => {
      const { token, ...admin } = context.req.valid("json");
      requireSetupPending(context.var.store);
      if (!(await timingSafeEqual(token, context.var.setupToken))) {
        throw new Refusal("forbidden", {
          message: "This set-up link is not valid.",
          remedy: "Open the link that the server printed when it last started.",
        });
      }
      await createFirstAdmin(context.var.store, admin);
      return context.json({ account: await signIn(context, admin) }, 200);
    },
  )
  .openapi(
    createRoute({
      method: "get",
      path: "/auth/session",
      summary: "Who is signed in",
      responses: jsonReply(
        "The account, if any.",
        z.object({ account: accountJson.nullable(), needsSetup: z.boolean() }),
      ),
    }),
    async (context) =>
      context.json({ account: (await accountOf(context)) ?? null, needsSetup: needsSetup(context.var.store) }, 200),
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/auth/sign-in/email",
      summary: "Sign in",
      request: { body: jsonBody(z.object({ email: z.string().trim(), password: z.string() })) },
      responses: signedIn,
    }),
    async (context) => context.json({ account: await signIn(context, context.req.valid("json")) }, 200),
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/auth/sign-out",
      summary: "Sign out",
      responses: jsonReply("The session has ended.", z.object({})),
    }),
    async (context) => {
      const account = await accountOf(context);
      const { headers } = await context.var.auth.api.signOut({ headers: context.req.raw.headers, returnHeaders: true });
      passCookies(context, headers);
      if (account) write(context.var.store, account, ({ record }) => record("account.sign-out", null, {}));
      return context.json({}, 200);
    },
  );
