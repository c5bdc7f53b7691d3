import { createRoute, z } from "@hono/zod-openapi";
import { doneReply, idParams, jsonReply, routes, wholeNumber } from "../../platform/http/routing";
import { timeJson } from "../../platform/http/schemas";
import { needs } from "../permissions/needs";
import { retryDelivery } from "./delivery";
import { listDeliveries, MESSAGE_STATUSES } from "./outbox-store";

const deliveryJson = z
  .object({
    id: z.number(),
    recipient: z.string(),
    subject: z.string(),
    status: z.enum(MESSAGE_STATUSES),
    attempts: z.array(z.object({ at: timeJson, outcome: z.string() })),
    createdAt: timeJson,
    dueAt: timeJson,
  })
  .openapi("Delivery");

export const deliveryRoutes = routes()
  .openapi(
    createRoute({
      method: "get",
      path: "/deliveries",
      summary: "The delivery log of webhooks and mail, newest first",
      ...needs("settings:manage"),
      request: {
        query: z.object({
          status: z.enum(MESSAGE_STATUSES).optional(),
          before: wholeNumber.optional(),
          limit: wholeNumber.max(1000).default(50),
        }),
      },
      responses: jsonReply(
        "For the next page, pass the last id as `before`.",
        z.object({ deliveries: z.array(deliveryJson) }),
      ),
    }),
    (context) => context.json({ deliveries: listDeliveries(context.var.db, context.req.valid("query")) }, 200),
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/deliveries/{id}/retry",
      summary: "Try an undelivered message again now",
      ...needs("settings:manage"),
      request: { params: idParams },
      responses: doneReply,
    }),
    (context) => {
      retryDelivery(context.var.db, context.req.valid("param").id);
      return context.json({}, 200);
    },
  );
