import { createRoute, z } from "@hono/zod-openapi";
import { doneReply, idParams, jsonBody, jsonReply, routes } from "../../platform/http/routing";
import { EVENT_TYPES } from "../../platform/webhook-events";
import { needs } from "../permissions/needs";
import { WEBHOOK_FORMATS } from "./webhook-store";
import { addWebhook, listWebhookSummaries, queueTestEvent, removeWebhook } from "./webhooks";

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
    (context) => context.json({ webhooks: listWebhookSummaries(context.var.db) }, 200),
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
      return context.json(addWebhook(db, account, context.req.valid("json"), config.allowedAddresses), 200);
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
      removeWebhook(context.var.db, context.var.account, context.req.valid("param").id);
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
      queueTestEvent(context.var.db, context.var.account, context.req.valid("param").id);
      return context.json({}, 200);
    },
  );
