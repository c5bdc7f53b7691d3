import { createRoute, z } from "@hono/zod-openapi";
import { RISKS } from "@rolegrid/shared/matrix/schema";
import { jsonBody, jsonReply, matrixAndIdParams, routes, wholeNumber } from "../../platform/http/routing";
import { longText, timeJson, whereAndUntilJson } from "../../platform/http/schemas";
import { matrixFromRoute } from "../matrices/matrix-param";
import { needs } from "../permissions/needs";
import { decide } from "./decide";
import { itemPage } from "./items";
import { DECISIONS } from "./store";

const kind = z.enum(["cell", "assignment"]);
const filterJson = z.object({
  kind: kind.optional(),
  decision: z.enum([...DECISIONS, "none"]).optional(),
  text: z.string().optional(),
});

const itemJson = z
  .object({
    id: z.number(),
    kind,
    role: z.string(),
    roleName: z.string(),
    subject: z.string().openapi({ description: "A resource's key, or a member's id." }),
    subjectName: z.string(),
    detail: z.string(),
    ...whereAndUntilJson,
    risk: z.enum(RISKS).nullable(),
    decision: z.enum(DECISIONS).nullable(),
    note: z.string(),
    deciderName: z.string().nullable(),
    decidedAt: timeJson.nullable(),
    lastUse: z.union([timeJson, z.enum(["unused", "unknown"])]),
    isOwn: z.boolean().openapi({ description: "Whether the item is about the caller's own access." }),
    revokedByOthers: z
      .array(z.string())
      .openapi({ description: "The reviewers whom you would overrule by keeping it." }),
    overruled: z.array(
      z.object({
        revokerName: z.string(),
        revokedAt: timeJson,
        revokerNote: z.string(),
        keeperName: z.string(),
        keeperNote: z.string(),
      }),
    ),
  })
  .openapi("ReviewItem");

export const reviewItemRoutes = routes()
  .openapi(
    createRoute({
      method: "get",
      path: "/matrices/{slug}/access-reviews/{id}/items",
      summary: "A review's items, riskiest first, with their last use",
      ...needs("matrix:read"),
      request: {
        params: matrixAndIdParams,
        query: filterJson.extend({ offset: wholeNumber.default(0), limit: wholeNumber.max(1000).default(100) }),
      },
      responses: jsonReply(
        "A page of items. A `lastUse` of `unused` means that the logs show no use in the last `usageDays` days.",
        z.object({ total: z.number(), usageDays: z.number(), items: z.array(itemJson) }),
      ),
    }),
    (context) => {
      const { db, account } = context.var;
      const page = itemPage(
        db,
        account,
        matrixFromRoute(context),
        context.req.valid("param").id,
        context.req.valid("query"),
      );
      const items = page.items.map(({ scope, until, ...item }) =>
        itemJson.parse({ ...item, scope: scope ?? undefined, until: until ?? undefined }),
      );
      return context.json({ ...page, items }, 200);
    },
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/matrices/{slug}/access-reviews/{id}/decisions",
      summary:
        "Keep or revoke some items, or all that a filter finds. Your own access is skipped, and a keep skips what others revoked",
      ...needs("access-review:decide"),
      request: {
        params: matrixAndIdParams,
        body: jsonBody(
          z.strictObject({
            items: z.strictObject({ ...filterJson.shape, ids: z.array(z.int()).optional() }),
            decision: z.enum(DECISIONS),
            note: longText.default(""),
            overrule: z
              .boolean()
              .default(false)
              .openapi({ description: "Keep one item that another reviewer revoked. It needs a note." }),
          }),
        ),
      },
      responses: jsonReply(
        "How many.",
        z.object({ decided: z.number(), ownSkipped: z.number(), revokedSkipped: z.number() }),
      ),
    }),
    (context) =>
      context.json(
        decide(
          context.var.db,
          context.var.account,
          matrixFromRoute(context),
          context.req.valid("param").id,
          context.req.valid("json"),
        ),
        200,
      ),
  );
