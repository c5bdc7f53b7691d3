import { createRoute, z } from "@hono/zod-openapi";
import { timingSafeEqual } from "hono/utils/buffer";
import { doneReply, jsonBody, jsonReply, routes } from "../../platform/http/routing";
import { shortText } from "../../platform/http/schemas";
import { Refusal } from "../../platform/refusal";
import { findCaller } from "../accounts/caller";
import { requireLink, useLink } from "../accounts/links";
import { emailJson, newPasswordJson, permissionsJson } from "../accounts/schemas";
import { recordAlone } from "../activity/write";
import { permissionsOf } from "../permissions/explain";
import { needs } from "../permissions/needs";
import { attemptsOf } from "./attempts";
import { closeSession, sessionOwner } from "./sessions";
import { createFirstAdmin, needsSetup, requireSetupPending } from "./setup";
import { signInAs, signInWithPassword } from "./sign-in";

const accountJson = z.object({ id: z.string(), name: z.string(), email: z.string() }).openapi("Account");
const signedIn = jsonReply("Signed in; the session is in a cookie.", z.object({ account: accountJson }));

export const signInRoutes = routes()
  .openapi(
    createRoute({
      method: "post",
      path: "/setup",
      summary: "Create the first admin, with the secret from the set-up link",
      ...needs("nothing"),
      request: {
        body: jsonBody(z.object({ token: z.string(), name: shortText, email: emailJson, password: newPasswordJson })),
      },
      responses: signedIn,
    }),
    async (context) => {
      const { token, ...admin } = context.req.valid("json");
      requireSetupPending(context.var.db);
      if (!(await timingSafeEqual(token, context.var.setupToken))) {
        throw new Refusal("forbidden", {
          message: "This set-up link is not valid.",
          remedy: "Open the link that the server printed when it last started.",
        });
      }
      const account = await createFirstAdmin(context.var.db, admin);
      await signInAs(context, account, "link");
      return context.json({ account: accountJson.parse(account) }, 200);
    },
  )
  .openapi(
    createRoute({
      method: "get",
      path: "/auth/session",
      summary: "Who is signed in",
      ...needs("nothing"),
      responses: jsonReply(
        "The account, if any, and what it may do in the whole install.",
        z.object({
          account: accountJson.nullable(),
          permissions: permissionsJson,
          needsSetup: z.boolean(),
          hasSso: z.boolean(),
        }),
      ),
    }),
    async (context) => {
      const { db, config } = context.var;
      const caller = findCaller(db, await sessionOwner(context));
      return context.json(
        {
          account: caller ? accountJson.parse(caller) : null,
          permissions: caller ? permissionsOf(caller) : [],
          needsSetup: needsSetup(db),
          hasSso: config.oidc !== undefined,
        },
        200,
      );
    },
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/auth/sign-in/email",
      summary: "Sign in",
      ...needs("nothing"),
      request: {
        body: jsonBody(
          z.object({ email: z.string().trim().max(254), password: z.string(), code: z.string().optional() }),
        ),
      },
      responses: jsonReply(
        "Signed in, with the session in a cookie; or, with needsCode, send the same again with a two-factor code.",
        z.object({ account: accountJson.nullable(), needsCode: z.boolean() }),
      ),
    }),
    async (context) => {
      const account = await signInWithPassword(context, context.req.valid("json"));
      return context.json({ account: account ? accountJson.parse(account) : null, needsCode: !account }, 200);
    },
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/auth/sign-out",
      summary: "Sign out",
      ...needs("nothing"),
      responses: doneReply,
    }),
    async (context) => {
      const caller = findCaller(context.var.db, await sessionOwner(context));
      await closeSession(context);
      if (caller) recordAlone(context.var.db, caller, "account.sign-out", null, {});
      return context.json({}, 200);
    },
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/auth/link/read",
      summary: "What an invitation or a password reset link is for. A POST keeps its secret out of logs",
      ...needs("nothing"),
      request: { body: jsonBody(z.object({ secret: z.string() })) },
      responses: jsonReply(
        "The link.",
        z.object({
          kind: z.enum(["invitation", "reset"]),
          email: z.string(),
          role: z.string().nullable(),
          matrix: z.string().nullable(),
          matrixName: z.string().nullable(),
          authorName: z.string(),
        }),
      ),
    }),
    (context) => {
      const { kind, email, role, matrix, matrixName, authorName } = requireLink(
        context.var.db,
        context.req.valid("json").secret,
      );
      return context.json({ kind, email, role, matrix, matrixName, authorName }, 200);
    },
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/auth/link/use",
      summary: "Accept an invitation, or choose a new password",
      ...needs("nothing"),
      request: {
        body: jsonBody(z.object({ secret: z.string(), name: shortText.optional(), password: newPasswordJson })),
      },
      responses: signedIn,
    }),
    async (context) => {
      const account = await useLink(context.var.db, context.req.valid("json"));
      attemptsOf(context.var.db).forgive(account.email);
      await signInAs(context, account, "link");
      return context.json({ account: accountJson.parse(account) }, 200);
    },
  );
