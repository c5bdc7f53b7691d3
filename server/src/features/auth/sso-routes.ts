import { createRoute, z } from "@hono/zod-openapi";
import type { Context } from "hono";
import { deleteCookie, getSignedCookie, setSignedCookie } from "hono/cookie";
import type { OidcConfig } from "../../platform/config";
import { linkTo } from "../../platform/db/settings";
import { clientAddress } from "../../platform/http/client-address";
import { type AppEnv, doneReply, jsonBody, jsonReply, routes } from "../../platform/http/routing";
import { shortText } from "../../platform/http/schemas";
import { Refusal } from "../../platform/refusal";
import { accountRoleJson } from "../accounts/schemas";
import type { Actor } from "../activity/actor";
import { needs } from "../permissions/needs";
import { authorizationStateSchema, beginOidc, finishOidc } from "./oidc";
import { rateLimiterOf } from "./rate-limiter";
import { sessionOwner, sessionSecret, signIn } from "./sessions";
import { needsSetup } from "./setup";
import { recordFailedSignIn } from "./sign-in";
import { accountForIdentity, readGroupMappings, type SsoProblem, saveGroupMappings } from "./sso-accounts";

const COOKIE = "rolegrid.sso";
const COOKIE_PATH = "/api/auth/sso";
const CALLBACK = "/api/auth/sso/callback";

const cookieSchema = authorizationStateSchema.extend({ next: z.string() });
const redirect = { 302: { description: "To the provider, or back to the dashboard." } };
const groupsJson = z
  .array(z.strictObject({ group: shortText, role: accountRoleJson, matrix: z.string().nullable() }))
  .max(500);

function requireOidc({ var: { config, db } }: Context<AppEnv>): OidcConfig {
  if (config.oidc && !needsSetup(db)) return config.oidc;
  throw new Refusal("not-found", { message: "Single sign-on is not set up.", remedy: "Sign in with a password." });
}

function refuseSignIn(context: Context<AppEnv>, problem: SsoProblem, actor?: Actor): Response {
  recordFailedSignIn(context.var.db, actor, `Single sign-on: ${problem}`, clientAddress(context));
  return context.redirect(`/?sso=${problem}`);
}

function providerFailed(context: Context<AppEnv>, error: unknown): Response {
  context.var.log.warn({ reason: String(error) }, "single sign-on failed");
  return refuseSignIn(context, "provider");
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
      const { db, config } = context.var;
      const oidc = requireOidc(context);
      const markSuccess = rateLimiterOf(db).beginAttempt({ address: clientAddress(context) });
      try {
        const { url, pending } = await beginOidc(oidc, linkTo(db, CALLBACK));
        const value = JSON.stringify({ ...pending, next: context.req.valid("query").next });
        const secure = config.publicUrl?.protocol === "https:";
        const options = { path: COOKIE_PATH, httpOnly: true, sameSite: "Lax", maxAge: 600, secure } as const;
        await setSignedCookie(context, COOKIE, value, sessionSecret(db), options);
        markSuccess();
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
      const { db } = context.var;
      const oidc = requireOidc(context);
      const markSuccess = rateLimiterOf(db).beginAttempt({ address: clientAddress(context) });
      const cookie = await getSignedCookie(context, sessionSecret(db), COOKIE);
      deleteCookie(context, COOKIE, { path: COOKIE_PATH });
      if (!cookie) return providerFailed(context, "The sign-in was not begun in this browser, or took too long");
      const { next, ...pending } = cookieSchema.parse(JSON.parse(cookie));
      const callbackUrl = new URL(linkTo(db, CALLBACK) + new URL(context.req.url).search);
      const identity = await finishOidc(oidc, callbackUrl, pending).catch((error) => providerFailed(context, error));
      if (identity instanceof Response) return identity;

      const { account, problem } = accountForIdentity(db, identity, await sessionOwner(context));
      if (!account || problem) return refuseSignIn(context, problem ?? "provider", account);
      markSuccess();
      await signIn(context, account, "single sign-on");
      // `next` is appended to our own origin, so it cannot redirect to another site.
      return context.redirect(new URL(linkTo(db, next.startsWith("/") ? next : "/")));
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
      const { db, config } = context.var;
      const groups = readGroupMappings(db);
      return context.json({ issuer: config.oidc?.issuer.href ?? null, callback: linkTo(db, CALLBACK), groups }, 200);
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
      saveGroupMappings(context.var.db, context.var.account, context.req.valid("json").groups);
      return context.json({}, 200);
    },
  );
