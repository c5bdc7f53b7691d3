import { createRoute, z } from "@hono/zod-openapi";
import { TOKEN_SCOPES } from "../../platform/account-roles";
import { doneReply, idParams, jsonBody, jsonReply, routes } from "../../platform/http/routing";
import { shortText, timeJson } from "../../platform/http/schemas";
import { needs } from "../permissions/needs";
import { createToken, listTokenSummaries, revokeToken } from "./tokens";

const scopes = z.array(z.enum(TOKEN_SCOPES)).min(1).max(TOKEN_SCOPES.length);

const tokenJson = z
  .object({
    id: z.number(),
    name: z.string(),
    scopes,
    matrix: z.string().nullable(),
    ownerName: z.string(),
    createdAt: timeJson,
    expiresAt: timeJson,
    lastUsedAt: timeJson.nullable(),
  })
  .openapi("Token");

export const tokenRoutes = routes()
  .openapi(
    createRoute({
      method: "get",
      path: "/tokens",
      summary: "List your API tokens; for an admin, everyone's",
      ...needs("self:manage"),
      responses: jsonReply("Oldest first.", z.object({ tokens: z.array(tokenJson) })),
    }),
    (context) => context.json({ tokens: listTokenSummaries(context.var.db, context.var.account) }, 200),
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/tokens",
      summary: "Create an API token. It may do what both its scopes and you may",
      ...needs("self:manage"),
      request: {
        body: jsonBody(
          z.strictObject({
            name: shortText,
            scopes,
            matrix: z.string().optional(),
            days: z.int().min(1).max(365).default(90),
          }),
        ),
      },
      responses: jsonReply(
        "It is shown only here. Send it as `Authorization: Bearer`.",
        z.object({ token: z.string() }),
      ),
    }),
    (context) =>
      context.json({ token: createToken(context.var.db, context.var.account, context.req.valid("json")) }, 200),
  )
  .openapi(
    createRoute({
      method: "delete",
      path: "/tokens/{id}",
      summary: "Revoke an API token",
      ...needs("self:manage"),
      request: { params: idParams },
      responses: doneReply,
    }),
    (context) => {
      revokeToken(context.var.db, context.var.account, context.req.valid("param").id);
      return context.json({}, 200);
    },
  );
