import { createRoute, z } from "@hono/zod-openapi";
import { endSessions } from "../accounts/accounts";
import { newPasswordJson } from "../accounts/schemas";
import { write } from "../activity/write";
import { doneReply, jsonBody, jsonReply, needs, routes } from "../http/routing";
import { savePasswordHash, signsInWith } from "./credentials";
import { hashPassword } from "./passwords";
import { confirmSecondFactor, hasSecondFactor, offerSecondFactor, removeSecondFactor } from "./second-factor";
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
      const { store, account } = context.var;
      return context.json(
        {
          password: signsInWith(store, account.id, "password"),
          sso: signsInWith(store, account.id, "sso"),
          twoFactor: hasSecondFactor(store, account.id),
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
      const { store, account } = context.var;
      const { password, newPassword } = context.req.valid("json");
      await confirmPassword(context, password);
      const hash = await hashPassword(newPassword);
      write(store, account, ({ record }) => {
        savePasswordHash(store, account.id, hash);
        endSessions(store, account.id);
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
      return context.json(offerSecondFactor(context.var.store, context.var.account), 200);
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
      const { store, account } = context.var;
      return context.json({ recoveryCodes: confirmSecondFactor(store, account, context.req.valid("json").code) }, 200);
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
      const { store, account } = context.var;
      await confirmPassword(context, context.req.valid("json").password);
      write(store, account, ({ record }) => {
        if (hasSecondFactor(store, account.id)) record("account.two-factor", null, { before: "on", after: "off" });
        removeSecondFactor(store, account.id);
      });
      return context.json({}, 200);
    },
  );
