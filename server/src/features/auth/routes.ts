import { createRoute, z } from "@hono/zod-openapi";
import { clientAddress } from "../../platform/http/client-address";
import { doneReply, jsonBody, jsonReply, routes } from "../../platform/http/routing";
import { shortText } from "../../platform/http/schemas";
import { requireLink } from "../accounts/links";
import { emailJson, newPasswordJson, permissionsJson } from "../accounts/schemas";
import { permissionsOf } from "../permissions/explain";
import { needs } from "../permissions/needs";
import { sessionCaller, signIn, signOut } from "./sessions";
import { createFirstAdmin, needsSetup } from "./setup";
import { authenticate, authenticateWithLink } from "./sign-in";

const accountJson = z.object({ id: z.string(), name: z.string(), email: z.string() }).openapi("Account");
const signedInReply = jsonReply("Signed in; the session is in a cookie.", z.object({ account: accountJson }));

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
      responses: signedInReply,
    }),
    async (context) => {
      const account = await createFirstAdmin(context.var.db, context.req.valid("json"), context.var.setupToken);
      await signIn(context, account, "link");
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
      const caller = await sessionCaller(context);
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
      const result = await authenticate(context.var.db, context.req.valid("json"), clientAddress(context));
      if (result) await signIn(context, result.account, result.method);
      return context.json({ account: result ? accountJson.parse(result.account) : null, needsCode: !result }, 200);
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
      await signOut(context);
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
      responses: signedInReply,
    }),
    async (context) => {
      const account = await authenticateWithLink(context.var.db, context.req.valid("json"));
      await signIn(context, account, "link");
      return context.json({ account: accountJson.parse(account) }, 200);
    },
  );
