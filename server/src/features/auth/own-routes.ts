import { createRoute, z } from "@hono/zod-openapi";
import { doneReply, jsonBody, jsonReply, routes } from "../../platform/http/routing";
import { endSessions } from "../accounts/accounts";
import { savePasswordHash, signsInWith } from "../accounts/credentials";
import { hashPassword } from "../accounts/passwords";
import { newPasswordJson } from "../accounts/schemas";
import { confirmSecondFactor, hasSecondFactor, offerSecondFactor, removeSecondFactor } from "../accounts/second-factor";
import { write } from "../activity/write";
import { needs } from "../permissions/needs";
import { openSession } from "./sessions";
import { confirmPassword } from "./sign-in";

const withPassword = z.strictObject({ password: z.string() });

export const ownSignInRoutes = routes()
  .openapi(
    createRoute({
      method: "get",
      path: "/me",
      summary: "How you sign in",
      ...needs("self:manage"),
      responses: jsonReply("The ways.", z.object({ password: z.boolean(), sso: z.boolean(), twoFactor: z.boolean() })),
    }),
    (context) => {
      const { db, account } = context.var;
      return context.json(
        {
          password: signsInWith(db, account.id, "password"),
          sso: signsInWith(db, account.id, "sso"),
          twoFactor: hasSecondFactor(db, account.id),
        },
        200,
      );
    },
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/me/password",
      summary: "Change your password, and end your other sessions",
      ...needs("self:manage"),
      request: { body: jsonBody(withPassword.extend({ newPassword: newPasswordJson })) },
      responses: doneReply,
    }),
    async (context) => {
      const { db, account } = context.var;
      const { password, newPassword } = context.req.valid("json");
      await confirmPassword(context, password);
      const hash = await hashPassword(newPassword);
      write(db, account, ({ record }) => {
        savePasswordHash(db, account.id, hash);
        endSessions(db, account.id);
        record("account.password", null, {});
      });
      await openSession(context, account.id, false);
      return context.json({}, 200);
    },
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/me/two-factor/offer",
      summary: "Get a secret for an authenticator app",
      ...needs("self:manage"),
      request: { body: jsonBody(withPassword) },
      responses: jsonReply("It counts once it is confirmed.", z.object({ secret: z.string(), uri: z.string() })),
    }),
    async (context) => {
      await confirmPassword(context, context.req.valid("json").password);
      return context.json(offerSecondFactor(context.var.db, context.var.account), 200);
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
      request: { body: jsonBody(withPassword) },
      responses: doneReply,
    }),
    async (context) => {
      const { db, account } = context.var;
      await confirmPassword(context, context.req.valid("json").password);
      write(db, account, ({ record }) => {
        if (hasSecondFactor(db, account.id)) record("account.two-factor", null, { before: "on", after: "off" });
        removeSecondFactor(db, account.id);
      });
      return context.json({}, 200);
    },
  );
