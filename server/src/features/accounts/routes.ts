import { createRoute, z } from "@hono/zod-openapi";
import { parseMatrix } from "@rolegrid/shared/matrix/parse";
import { doneReply, idParams, jsonBody, jsonReply, routes } from "../../platform/http/routing";
import { timeJson } from "../../platform/http/schemas";
import { matrixJson } from "../matrices/schemas";
import ownMatrix from "../permissions/matrix.json";
import { needs } from "../permissions/needs";
import { listAccountSummaries, updateAccount } from "./accounts";
import { invite, listInvitations, revokeInvitation } from "./links";
import { accountRoleJson, emailJson } from "./schemas";

const rolesJson = z
  .strictObject({
    role: accountRoleJson.nullable().openapi({ description: "For the whole install." }),
    matrices: z.array(z.strictObject({ slug: z.string(), role: accountRoleJson })),
  })
  .openapi("AccountRoles");

const accountListJson = z.object({
  accounts: z.array(
    z.object({
      id: z.string(),
      name: z.string(),
      email: z.string(),
      roles: rolesJson,
      disabled: z.boolean(),
      twoFactor: z.boolean(),
      sso: z.boolean(),
    }),
  ),
  invitations: z.array(
    z.object({
      id: z.number(),
      email: z.string(),
      role: accountRoleJson.nullable(),
      matrix: z.string().nullable(),
      matrixName: z.string().nullable(),
      expiresAt: timeJson,
      authorName: z.string(),
    }),
  ),
});

export const accountRoutes = routes()
  .openapi(
    createRoute({
      method: "get",
      path: "/permissions",
      summary: "The dashboard's own permissions",
      ...needs("self:manage"),
      responses: jsonReply("The matrix that every route is checked against.", matrixJson),
    }),
    (context) => context.json(parseMatrix(ownMatrix), 200),
  )
  .openapi(
    createRoute({
      method: "get",
      path: "/accounts",
      summary: "List accounts and open invitations",
      ...needs("accounts:manage"),
      responses: jsonReply("In order of name.", accountListJson),
    }),
    (context) => {
      const { db } = context.var;
      return context.json({ accounts: listAccountSummaries(db), invitations: listInvitations(db) }, 200);
    },
  )
  .openapi(
    createRoute({
      method: "patch",
      path: "/accounts/{id}",
      summary: "Set an account's roles, or disable it, which ends its sessions and tokens",
      ...needs("accounts:manage"),
      request: {
        params: z.object({ id: z.string() }),
        body: jsonBody(z.strictObject({ roles: rolesJson.optional(), disabled: z.boolean().optional() })),
      },
      responses: doneReply,
    }),
    (context) => {
      const { db, account } = context.var;
      updateAccount(db, account, context.req.valid("param").id, context.req.valid("json"));
      return context.json({}, 200);
    },
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/invitations",
      summary: "Invite someone, to the whole install or to one matrix",
      ...needs("accounts:manage"),
      request: {
        body: jsonBody(
          z.strictObject({
            email: emailJson,
            role: accountRoleJson,
            matrix: z.string().optional(),
            days: z.int().min(1).max(30).default(7),
          }),
        ),
      },
      responses: jsonReply("It works once, and is shown only here.", z.object({ link: z.string() })),
    }),
    (context) => context.json({ link: invite(context.var.db, context.var.account, context.req.valid("json")) }, 200),
  )
  .openapi(
    createRoute({
      method: "delete",
      path: "/invitations/{id}",
      summary: "Withdraw an invitation",
      ...needs("accounts:manage"),
      request: { params: idParams },
      responses: doneReply,
    }),
    (context) => {
      revokeInvitation(context.var.db, context.var.account, context.req.valid("param").id);
      return context.json({}, 200);
    },
  );
