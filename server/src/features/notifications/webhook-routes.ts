import { randomBytes } from "node:crypto";
import { createRoute, z } from "@hono/zod-openapi";
import { and, eq } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { matrices, outbox, WEBHOOK_FORMATS, webhooks } from "../../platform/db/schema";
import { EVENT_TYPES } from "../../platform/db/schema/webhook-events";
import { doneReply, idParams, jsonBody, jsonReply, routes } from "../../platform/http/routing";
import { Refusal } from "../../platform/refusal";
import { write } from "../activity/write";
import { requireMatrix } from "../matrices/matrices";
import { needs } from "../permissions/needs";
import { refusePrivateLiteral } from "./addresses";
import { queueWebhook, type Webhook } from "./announce";

const format = z.enum(WEBHOOK_FORMATS);
const events = z.array(z.enum(EVENT_TYPES)).min(1).max(EVENT_TYPES.length);

const urlJson = z
  .string()
  .trim()
  .max(2000)
  .refine((text) => /^https?:$/.test(URL.parse(text)?.protocol ?? ""), {
    error: "This is not a web address.",
    params: { remedy: "Write it like https://example.com/hook." },
  });

/** The rest of an address is often a secret, as Slack's is, so only its origin is shown or logged. */
const shown = ({ id, url, format, events }: Webhook) => ({ id, origin: new URL(url).origin, format, events });

function requireWebhook(db: Db, id: number): Webhook {
  const webhook = db.select().from(webhooks).where(eq(webhooks.id, id)).get();
  if (webhook) return webhook;
  throw new Refusal("not-found", { message: "There is no such webhook.", remedy: "Choose one from the list." });
}

export const webhookRoutes = routes()
  .openapi(
    createRoute({
      method: "get",
      path: "/webhooks",
      summary: "List the webhooks",
      ...needs("settings:manage"),
      responses: jsonReply(
        "Oldest first.",
        z.object({
          webhooks: z.array(
            z.object({ id: z.number(), origin: z.string(), format, events, matrix: z.string().nullable() }),
          ),
        }),
      ),
    }),
    (context) => {
      const rows = context.var.db.select().from(webhooks).leftJoin(matrices, eq(matrices.id, webhooks.matrixId)).all();
      return context.json(
        { webhooks: rows.map((row) => ({ ...shown(row.webhooks), matrix: row.matrices?.slug ?? null })) },
        200,
      );
    },
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/webhooks",
      summary: "Add a webhook, for every matrix or for one",
      ...needs("settings:manage"),
      request: {
        body: jsonBody(
          z.strictObject({
            url: urlJson,
            format: format.default("standard"),
            events: events.default([...EVENT_TYPES]),
            matrix: z.string().optional(),
          }),
        ),
      },
      responses: jsonReply("The signing secret is shown only here.", z.object({ id: z.number(), secret: z.string() })),
    }),
    (context) => {
      const { db, account, config } = context.var;
      const { matrix, ...given } = context.req.valid("json");
      refusePrivateLiteral(new URL(given.url).hostname, config.allowedAddresses);
      const secret = `whsec_${randomBytes(32).toString("base64")}`;
      const id = write(db, account, ({ record }) => {
        const matrixId = matrix === undefined ? null : requireMatrix(db, matrix).id;
        const webhook = db
          .insert(webhooks)
          .values({ ...given, secret, matrixId })
          .returning()
          .get();
        record("settings.webhook", null, { before: null, after: { ...shown(webhook), matrix } });
        return webhook.id;
      });
      return context.json({ id, secret }, 200);
    },
  )
  .openapi(
    createRoute({
      method: "delete",
      path: "/webhooks/{id}",
      summary: "Remove a webhook, and give up on its waiting messages",
      ...needs("settings:manage"),
      request: { params: idParams },
      responses: doneReply,
    }),
    (context) => {
      const { db, account } = context.var;
      const { id } = context.req.valid("param");
      write(db, account, ({ record }) => {
        record("settings.webhook", null, { before: shown(requireWebhook(db, id)), after: null });
        db.delete(webhooks).where(eq(webhooks.id, id)).run();
        db.update(outbox)
          .set({ status: "failed" })
          .where(and(eq(outbox.webhookId, id), eq(outbox.status, "pending")))
          .run();
      });
      return context.json({}, 200);
    },
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/webhooks/{id}/test",
      summary: "Queue a message of type test",
      ...needs("settings:manage"),
      request: { params: idParams },
      responses: doneReply,
    }),
    (context) => {
      const { db, account } = context.var;
      const text = `A test from Rolegrid, sent by ${account.name}`;
      const message = { subject: text, text, payload: { type: "test", data: { actor: account.name } } };
      queueWebhook(db, Date.now(), requireWebhook(db, context.req.valid("param").id), message);
      return context.json({}, 200);
    },
  );
