import { createRoute, z } from "@hono/zod-openapi";
import { doneReply, jsonBody, jsonReply, routes } from "../../platform/http/routing";
import { emailJson } from "../accounts/schemas";
import { needs } from "../permissions/needs";
import { MAIL_SECURITIES } from "./mail";
import { queueTestMail, readMailServer, setMailServer } from "./mail-settings";

const mailJson = z.strictObject({
  host: z
    .string()
    .trim()
    .refine((text) => /^(?:[\w.-]{1,253}|\[?[\da-f]*:[\da-f]*:[\da-f:.]*\]?)$/i.test(text), {
      error: "This is not a host name.",
      params: { remedy: "Write it like smtp.example.com, without a scheme or a port." },
    }),
  port: z.int().min(1).max(65535),
  security: z.enum(MAIL_SECURITIES),
  user: z.string().trim().max(500),
  from: emailJson,
});

const mailInputJson = mailJson.extend({ password: z.string().max(500).optional() });

export const mailRoutes = routes()
  .openapi(
    createRoute({
      method: "get",
      path: "/settings/mail",
      summary: "The mail server",
      ...needs("settings:manage"),
      responses: jsonReply("Without its password.", z.object({ mail: mailJson.nullable() })),
    }),
    (context) => context.json({ mail: readMailServer(context.var.db) }, 200),
  )
  .openapi(
    createRoute({
      method: "put",
      path: "/settings/mail",
      summary: "Set the mail server, or with null, stop sending mail",
      ...needs("settings:manage"),
      request: { body: jsonBody(z.strictObject({ mail: mailInputJson.nullable() })) },
      responses: doneReply,
    }),
    (context) => {
      const { db, account, config } = context.var;
      setMailServer(db, account, context.req.valid("json").mail, config.allowedAddresses);
      return context.json({}, 200);
    },
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/settings/mail/test",
      summary: "Queue a mail to yourself",
      ...needs("settings:manage"),
      responses: doneReply,
    }),
    (context) => {
      queueTestMail(context.var.db, context.var.account.email);
      return context.json({}, 200);
    },
  );
