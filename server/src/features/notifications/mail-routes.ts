import { createRoute, z } from "@hono/zod-openapi";
import { InputError } from "@rolegrid/shared/input-error";
import { readSetting, saveSetting } from "../../platform/db/settings";
import { doneReply, jsonBody, jsonReply, routes } from "../../platform/http/routing";
import { emailJson } from "../accounts/schemas";
import { write } from "../activity/write";
import { needs } from "../permissions/needs";
import { refusePrivateLiteral } from "./addresses";
import { queueMail, requireMailServer } from "./announce";
import { MAIL_SECURITIES, type MailSettings } from "./mail";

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

const givenJson = mailJson.extend({ password: z.string().max(500).optional() });

function shown(settings: MailSettings | null | undefined): z.output<typeof mailJson> | null {
  if (!settings) return null;
  const { password: _password, ...rest } = settings;
  return rest;
}

/** The stored password is kept only for the same server, or it could be sent anywhere. */
function withPassword({ password, ...given }: z.output<typeof givenJson>, old: MailSettings | undefined): MailSettings {
  const isSameServer = (["host", "port", "security", "user"] as const).every((field) => old?.[field] === given[field]);
  const kept = password || (isSameServer && old?.password) || "";
  if (given.user && !kept)
    throw new InputError({
      place: "password",
      message: "The password is missing.",
      remedy: "Enter it for this server and user.",
    });
  return { ...given, password: kept };
}

export const mailRoutes = routes()
  .openapi(
    createRoute({
      method: "get",
      path: "/settings/mail",
      summary: "The mail server",
      ...needs("settings:manage"),
      responses: jsonReply("Without its password.", z.object({ mail: mailJson.nullable() })),
    }),
    (context) => context.json({ mail: shown(readSetting(context.var.db, "mail")) }, 200),
  )
  .openapi(
    createRoute({
      method: "put",
      path: "/settings/mail",
      summary: "Set the mail server, or with null, stop sending mail",
      ...needs("settings:manage"),
      request: { body: jsonBody(z.strictObject({ mail: givenJson.nullable() })) },
      responses: doneReply,
    }),
    (context) => {
      const { db, account, config } = context.var;
      const { mail } = context.req.valid("json");
      if (mail) refusePrivateLiteral(mail.host, config.allowedAddresses);
      write(db, account, ({ record }) => {
        const before = readSetting(db, "mail");
        const after = mail && withPassword(mail, before);
        saveSetting(db, "mail", after);
        record("settings.mail", null, { before: shown(before), after: shown(after) });
      });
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
      const { db, account } = context.var;
      requireMailServer(db);
      queueMail(db, Date.now(), account.email, {
        subject: "A test from Rolegrid",
        text: "Mail from Rolegrid reaches you.",
      });
      return context.json({}, 200);
    },
  );
