import { createRoute, z } from "@hono/zod-openapi";
import { emptyMatrix } from "@rolegrid/shared/matrix/schema";
import { TEMPLATE_KEYS, TEMPLATES } from "@rolegrid/shared/templates/templates";
import { jsonBody, jsonReply, matrixIn, matrixParams, needs, routes } from "../http/routing";
import { shortText } from "../http/schemas";
import { may } from "../permissions/may";
import { createExample } from "./example";
import { createMatrix, listMatrices } from "./matrices";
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
      const { store, account } = context.var;
      const readable = listMatrices(store).filter(({ id }) => may(account, "matrix:read", id));
      return context.json({ matrices: readable.map((stored) => overviewOf(store, account, stored)) }, 200);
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
      const { store, account } = context.var;
      const { name, template } = context.req.valid("json");
      const start = template ? TEMPLATES[template] : emptyMatrix(name);
      const stored = createMatrix(
        store,
        account,
        { ...start, name },
        { reason: template ? `Started from the ${start.name} template` : "Started blank" },
      );
      return context.json(overviewOf(store, account, stored), 200);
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
        overviewOf(context.var.store, context.var.account, createExample(context.var.store, context.var.account)),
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
    (context) => context.json(overviewOf(context.var.store, context.var.account, matrixIn(context)), 200),
  );
