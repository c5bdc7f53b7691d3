import { createRoute, z } from "@hono/zod-openapi";
import { clientAddress } from "../../platform/http/client-address";
import { doneReply, jsonBody, jsonReply, routes } from "../../platform/http/routing";
import { signInMethodsOf } from "../accounts/accounts";
import { changePassword } from "../accounts/passwords";
import { newPasswordJson } from "../accounts/schemas";
import { confirmSecondFactor, disableSecondFactor, enrolSecondFactor } from "../accounts/second-factor";
import { needs } from "../permissions/needs";
import { openSession } from "./sessions";
import { confirmPassword } from "./sign-in";

const passwordJson = z.strictObject({ password: z.string() });

export const ownSignInRoutes = routes()
  .openapi(
    createRoute({
      method: "get",
      path: "/me",
      summary: "How you sign in",
      ...needs("self:manage"),
      responses: jsonReply("The ways.", z.object({ password: z.boolean(), sso: z.boolean(), twoFactor: z.boolean() })),
    }),
    (context) => context.json(signInMethodsOf(context.var.db, context.var.account.id), 200),
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/me/password",
      summary: "Change your password, and end your other sessions",
      ...needs("self:manage"),
      request: { body: jsonBody(passwordJson.extend({ newPassword: newPasswordJson })) },
      responses: doneReply,
    }),
    async (context) => {
      const { db, account } = context.var;
      const { password, newPassword } = context.req.valid("json");
      await confirmPassword(db, account, password, clientAddress(context));
      await changePassword(db, account, newPassword);
      await openSession(context, account.id);
      return context.json({}, 200);
    },
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/me/two-factor/offer",
      summary: "Get a secret for an authenticator app",
      ...needs("self:manage"),
      request: { body: jsonBody(passwordJson) },
      responses: jsonReply("It counts once it is confirmed.", z.object({ secret: z.string(), uri: z.string() })),
    }),
    async (context) => {
      const { db, account } = context.var;
      await confirmPassword(db, account, context.req.valid("json").password, clientAddress(context));
      return context.json(enrolSecondFactor(db, account), 200);
    },
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/me/two-factor/confirm",
      summary: "Turn two-factor sign-in on, with a code from the app",
      ...needs("self:manage"),
      request: { body: jsonBody(z.strictObject({ code: z.string() })) },
      responses: jsonReply("They are shown only here.", z.object({ recoveryCodes: z.array(z.string()) })),
    }),
    (context) => {
      const { db, account } = context.var;
      return context.json({ recoveryCodes: confirmSecondFactor(db, account, context.req.valid("json").code) }, 200);
    },
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/me/two-factor/remove",
      summary: "Turn two-factor sign-in off",
      ...needs("self:manage"),
      request: { body: jsonBody(passwordJson) },
      responses: doneReply,
    }),
    async (context) => {
      const { db, account } = context.var;
      await confirmPassword(db, account, context.req.valid("json").password, clientAddress(context));
      disableSecondFactor(db, account);
      return context.json({}, 200);
    },
  );
