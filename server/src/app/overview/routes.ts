import { createRoute, z } from "@hono/zod-openapi";
import { emptyMatrix } from "@rolegrid/shared/matrix/schema";
import { TEMPLATE_KEYS, TEMPLATES } from "@rolegrid/shared/templates/templates";
import { matrixFromRoute } from "../../features/matrices/matrix-param";
import { listMatrices } from "../../features/matrices/store";
import { createMatrix } from "../../features/matrix-setup/create-matrix";
import { may } from "../../features/permissions/may";
import { needs } from "../../features/permissions/needs";
import { jsonBody, jsonReply, matrixParams, routes } from "../../platform/http/routing";
import { shortText } from "../../platform/http/schemas";
import { createExample } from "./example";
import { overviewJson, overviewOf } from "./overview";

export const matrixRoutes = routes()
  .openapi(
    createRoute({
      method: "get",
      path: "/matrices",
      summary: "List the matrices that you may read",
      ...needs("matrix:list"),
      responses: jsonReply("In order of name.", z.object({ matrices: z.array(overviewJson) })),
    }),
    (context) => {
      const { db, account } = context.var;
      const readable = listMatrices(db).filter(({ id }) => may(account, "matrix:read", id));
      return context.json({ matrices: readable.map((stored) => overviewOf(db, account, stored)) }, 200);
    },
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/matrices",
      summary: "Create a matrix, blank or from a template",
      ...needs("matrix:create"),
      request: { body: jsonBody(z.strictObject({ name: shortText, template: z.enum(TEMPLATE_KEYS).optional() })) },
      responses: jsonReply("The new matrix.", overviewJson),
    }),
    (context) => {
      const { db, account } = context.var;
      const { name, template } = context.req.valid("json");
      const start = template ? TEMPLATES[template] : emptyMatrix(name);
      const stored = createMatrix(
        db,
        account,
        { ...start, name },
        { reason: template ? `Started from the ${start.name} template` : "Started blank" },
      );
      return context.json(overviewOf(db, account, stored), 200);
    },
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/example",
      summary: "Create the example, with made-up members, a short history and an open draft",
      ...needs("matrix:create"),
      responses: jsonReply("The new matrix.", overviewJson),
    }),
    (context) =>
      context.json(
        overviewOf(context.var.db, context.var.account, createExample(context.var.db, context.var.account)),
        200,
      ),
  )
  .openapi(
    createRoute({
      method: "get",
      path: "/matrices/{slug}",
      summary: "A matrix's newest version and open drafts",
      ...needs("matrix:read"),
      request: { params: matrixParams },
      responses: jsonReply("The matrix.", overviewJson),
    }),
    (context) => context.json(overviewOf(context.var.db, context.var.account, matrixFromRoute(context)), 200),
  );
