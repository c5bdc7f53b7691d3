import { createRoute, z } from "@hono/zod-openapi";
import { emptyMatrix } from "@rolegrid/shared/matrix/schema";
import { TEMPLATE_KEYS, TEMPLATES } from "@rolegrid/shared/templates/templates";
import { listOpenDrafts } from "../changes/drafts";
import type { Store } from "../db/store";
import { jsonBody, jsonReply, matrixIn, matrixParams, routes } from "../http/routing";
import { draftJson, shortText, timeJson, versionJson } from "../http/schemas";
import { countMembers } from "../members/members";
import { createExample } from "./example";
import { createMatrix, listMatrices, type StoredMatrix } from "./matrices";
import { requireVersion } from "./versions";

const overviewJson = z
  .object({
    slug: z.string(),
    name: z.string(),
    newest: versionJson,
    drafts: z.array(draftJson),
    memberCount: z.number(),
    membersSince: timeJson.nullable(),
    membersChangedAt: timeJson.nullable(),
  })
  .openapi("MatrixOverview");

function overviewOf(store: Store, stored: StoredMatrix): z.output<typeof overviewJson> {
  const { slug, name, membersSince, membersChangedAt } = stored;
  const drafts = listOpenDrafts(store, stored);
  return {
    slug,
    name,
    newest: requireVersion(store, stored),
    drafts,
    memberCount: countMembers(store, stored),
    membersSince,
    membersChangedAt,
  };
}

export const matrixRoutes = routes()
  .openapi(
    createRoute({
      method: "get",
      path: "/matrices",
      summary: "List the matrices",
      responses: jsonReply("In order of name.", z.object({ matrices: z.array(overviewJson) })),
    }),
    (context) => {
      const { store } = context.var;
      return context.json({ matrices: listMatrices(store).map((stored) => overviewOf(store, stored)) }, 200);
    },
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/matrices",
      summary: "Create a matrix, blank or from a template",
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
      return context.json(overviewOf(store, stored), 200);
    },
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/example",
      summary: "Create the example, with made-up members, a short history and an open draft",
      responses: jsonReply("The new matrix.", overviewJson),
    }),
    (context) =>
      context.json(overviewOf(context.var.store, createExample(context.var.store, context.var.account)), 200),
  )
  .openapi(
    createRoute({
      method: "get",
      path: "/matrices/{slug}",
      summary: "A matrix's newest version and open drafts",
      request: { params: matrixParams },
      responses: jsonReply("The matrix.", overviewJson),
    }),
    (context) => context.json(overviewOf(context.var.store, matrixIn(context)), 200),
  );
