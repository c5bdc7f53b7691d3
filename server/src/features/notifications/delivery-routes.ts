import { createRoute, z } from "@hono/zod-openapi";
import { and, desc, eq, lt, ne } from "drizzle-orm";
import { MESSAGE_STATUSES, outbox } from "../../platform/db/schema";
import { doneReply, idParams, jsonReply, routes, wholeNumber } from "../../platform/http/routing";
import { timeJson } from "../../platform/http/schemas";
import { needs } from "../permissions/needs";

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
    (context) => {
      const query = context.req.valid("query");
      const { id, recipient, subject, status, attempts, createdAt, dueAt } = outbox;
      const deliveries = context.var.db
        .select({ id, recipient, subject, status, attempts, createdAt, dueAt })
        .from(outbox)
        .where(
          and(query.status && eq(status, query.status), query.before === undefined ? undefined : lt(id, query.before)),
        )
        .orderBy(desc(id))
        .limit(query.limit)
        .all();
      return context.json({ deliveries }, 200);
    },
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
      const undelivered = and(eq(outbox.id, context.req.valid("param").id), ne(outbox.status, "delivered"));
      context.var.db.update(outbox).set({ status: "pending", dueAt: Date.now() }).where(undelivered).run();
      return context.json({}, 200);
    },
  );
