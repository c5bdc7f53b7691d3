import { createRoute, z } from "@hono/zod-openapi";
import type { Context } from "hono";
import { deleteCookie, getSignedCookie, setSignedCookie } from "hono/cookie";
import { accountRoleJson } from "../accounts/schemas";
import type { Actor } from "../activity/actor";
import { transact, write } from "../activity/write";
import { linkTo, readSetting, saveSetting } from "../db/settings";
import { clientAddress } from "../http/client-address";
import { type AppEnv, doneReply, jsonBody, jsonReply, needs, routes } from "../http/routing";
import { shortText } from "../http/schemas";
import { requireMatrix } from "../matrices/matrices";
import { Refusal } from "../refusal";
import { beginOidc, finishOidc, type OidcConfig, pendingSchema } from "./oidc";
import { sessionOwner, sessionSecret } from "./sessions";
import { needsSetup } from "./setup";
import { recordFailedSignIn, signInAs } from "./sign-in";
import { accountForIdentity, type SsoProblem } from "./sso-accounts";

const COOKIE = "rolegrid.sso";
const COOKIE_PATH = "/api/auth/sso";
const CALLBACK = "/api/auth/sso/callback";

const cookieSchema = pendingSchema.extend({ next: z.string() });
const redirect = { 302: { description: "To the provider, or back to the dashboard." } };
const groupsJson = z
  .array(z.strictObject({ group: shortText, role: accountRoleJson, matrix: z.string().nullable() }))
  .max(500);

function requireOidc({ var: { config, store } }: Context<AppEnv>): OidcConfig {
  if (config.oidc && !needsSetup(store)) return config.oidc;
  throw new Refusal("not-found", { message: "Single sign-on is not set up.", remedy: "Sign in with a password." });
}

function turnBack(context: Context<AppEnv>, problem: SsoProblem, actor?: Actor): Response {
  recordFailedSignIn(context, actor, `Single sign-on: ${problem}`);
  return context.redirect(`/?sso=${problem}`);
}

function providerFailed(context: Context<AppEnv>, error: unknown): Response {
  context.var.log.warn({ reason: String(error) }, "single sign-on failed");
  return turnBack(context, "provider");
}

export const ssoRoutes = routes()
  .openapi(
    createRoute({
      method: "get",
      path: "/auth/sso/start",
      summary: "Begin single sign-on",
      ...needs("nothing"),
      request: {
        query: z.object({ next: z.string().max(2000).default("/").openapi({ description: "The page to return to." }) }),
      },
      responses: redirect,
    }),
    async (context) => {
      const { store, config, attempts } = context.var;
      const oidc = requireOidc(context);
      const succeed = attempts.begin({ address: clientAddress(context) });
      try {
        const { url, pending } = await beginOidc(oidc, linkTo(store, CALLBACK));
        const value = JSON.stringify({ ...pending, next: context.req.valid("query").next });
        const secure = config.publicUrl?.protocol === "https:";
        const options = { path: COOKIE_PATH, httpOnly: true, sameSite: "Lax", maxAge: 600, secure } as const;
        await setSignedCookie(context, COOKIE, value, sessionSecret(store), options);
        succeed();
        return context.redirect(url);
      } catch (error) {
        return providerFailed(context, error);
      }
    },
  )
  .openapi(
    createRoute({
      method: "get",
      path: "/auth/sso/callback",
      summary: "Where the provider sends the browser back",
      ...needs("nothing"),
      responses: redirect,
    }),
    async (context) => {
      const { store, attempts } = context.var;
      const oidc = requireOidc(context);
      const succeed = attempts.begin({ address: clientAddress(context) });
      const cookie = await getSignedCookie(context, sessionSecret(store), COOKIE);
      deleteCookie(context, COOKIE, { path: COOKIE_PATH });
      if (!cookie) return providerFailed(context, "The sign-in was not begun in this browser, or took too long");
      const { next, ...pending } = cookieSchema.parse(JSON.parse(cookie));
      const calledAt = new URL(linkTo(store, CALLBACK) + new URL(context.req.url).search);
      const identity = await finishOidc(oidc, calledAt, pending).catch((error) => providerFailed(context, error));
      if (identity instanceof Response) return identity;

      const signedIn = await sessionOwner(context);
      const { account, problem } = transact(store, () => accountForIdentity(store, identity, signedIn));
      if (!account || problem) return turnBack(context, problem ?? "provider", account);
      succeed();
      await signInAs(context, account, "single sign-on");
      // After our own origin, whatever `next` says is a path here.
      return context.redirect(new URL(linkTo(store, next.startsWith("/") ? next : "/")));
    },
  )
  .openapi(
    createRoute({
      method: "get",
      path: "/settings/sso",
      summary: "The identity provider, and which of its groups give which roles",
      ...needs("settings:manage"),
      responses: jsonReply(
        "The operator sets the provider.",
        z.object({ issuer: z.string().nullable(), callback: z.string(), groups: groupsJson }),
      ),
    }),
    (context) => {
      const { store, config } = context.var;
      const groups = readSetting(store, "sso-groups") ?? [];
      return context.json({ issuer: config.oidc?.issuer.href ?? null, callback: linkTo(store, CALLBACK), groups }, 200);
    },
  )
  .openapi(
    createRoute({
      method: "put",
      path: "/settings/sso",
      summary: "Map groups to roles. It applies at each account's next sign-in",
      ...needs("settings:manage"),
      request: { body: jsonBody(z.strictObject({ groups: groupsJson })) },
      responses: doneReply,
    }),
    (context) => {
      const { store, account } = context.var;
      const { groups } = context.req.valid("json");
      write(store, account, ({ record }) => {
        for (const { matrix } of groups) if (matrix !== null) requireMatrix(store, matrix);
        record("settings.sso", null, { before: readSetting(store, "sso-groups") ?? [], after: groups });
        saveSetting(store, "sso-groups", groups);
      });
      return context.json({}, 200);
    },
  );
