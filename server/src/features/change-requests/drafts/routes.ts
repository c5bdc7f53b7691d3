import { createRoute, z } from "@hono/zod-openapi";
import { MERGE_SIDES } from "@rolegrid/shared/merge/conflict-resolver";
import { answersAtOnce, jsonBody, jsonReply, matrixParams, routes, wholeNumber } from "../../../platform/http/routing";
import { shortText } from "../../../platform/http/schemas";
import { matrixFromRoute } from "../../matrices/matrix-param";
import { needs } from "../../permissions/needs";
import { addStep, amendDraft, openDraft, requireDraft } from "./drafts";
import { draftJson, draftParams, editJson } from "./schemas";
import { listSteps } from "./store";
import { updateDraft } from "./update-draft";

const chosenId = z.string().regex(/^[\w-]{6,40}$/);
const query = z.object({
  after: wholeNumber.default(0).openapi({ description: "Leave out the steps up to this revision." }),
});

const withSteps = jsonReply(
  "The draft. Its matrix is its base version with the edits of all its steps applied.",
  z.object({
    draft: draftJson,
    steps: z.array(z.object({ id: z.string(), revision: z.number(), edits: z.array(editJson) })),
  }),
);

const conflictJson = z.object({ id: z.string(), subject: z.string(), draft: z.string(), newest: z.string() });

export const draftRoutes = routes()
  .openapi(
    createRoute({
      method: "post",
      path: "/matrices/{slug}/drafts",
      summary: "Open a draft, on the newest version unless told",
      ...needs("draft:edit"),
      request: {
        params: matrixParams,
        body: jsonBody(
          z.strictObject({
            id: chosenId.optional(),
            title: shortText,
            baseVersion: z.int().optional(),
            edits: z.array(editJson).optional(),
          }),
        ),
      },
      responses: jsonReply("The draft. A second request with the same id opens no other.", draftJson),
    }),
    (context) =>
      context.json(
        openDraft(context.var.db, context.var.account, matrixFromRoute(context), context.req.valid("json")),
        200,
      ),
  )
  .openapi(
    createRoute({
      method: "get",
      path: "/matrices/{slug}/drafts/{id}",
      summary: "A draft and its steps",
      ...needs("matrix:read"),
      request: { params: draftParams, query },
      responses: withSteps,
    }),
    (context) => {
      const draft = requireDraft(context.var.db, matrixFromRoute(context), context.req.valid("param").id);
      return context.json({ draft, steps: listSteps(context.var.db, draft, context.req.valid("query").after) }, 200);
    },
  )
  .openapi(
    createRoute({
      method: "patch",
      path: "/matrices/{slug}/drafts/{id}",
      summary: "Rename, discard or reopen a draft",
      ...needs("draft:edit"),
      request: {
        params: draftParams,
        body: jsonBody(
          z.strictObject({ title: shortText.optional(), status: z.enum(["open", "discarded"]).optional() }),
        ),
      },
      responses: jsonReply("The draft.", draftJson),
    }),
    (context) => {
      const { db, account } = context.var;
      return context.json(
        amendDraft(db, account, matrixFromRoute(context), context.req.valid("param").id, context.req.valid("json")),
        200,
      );
    },
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/matrices/{slug}/drafts/{id}/steps",
      summary: "Add edits to a draft, all or none. A step id that was sent before changes nothing",
      ...needs("draft:edit"),
      ...answersAtOnce,
      request: {
        params: draftParams,
        query,
        body: jsonBody(z.strictObject({ id: chosenId, edits: z.array(editJson).min(1) })),
      },
      responses: withSteps,
    }),
    (context) => {
      const { db, account } = context.var;
      const draft = addStep(
        db,
        account,
        matrixFromRoute(context),
        context.req.valid("param").id,
        context.req.valid("json"),
      );
      return context.json({ draft, steps: listSteps(db, draft, context.req.valid("query").after) }, 200);
    },
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/matrices/{slug}/drafts/{id}/update",
      summary: "Move a draft onto the newest version",
      ...needs("draft:edit"),
      request: {
        params: draftParams,
        body: jsonBody(
          z.strictObject({ choices: z.array(conflictJson.extend({ keep: z.enum(MERGE_SIDES) })).default([]) }),
        ),
      },
      responses: jsonReply(
        "If there are conflicts, nothing changed: send them back, each with the side to keep.",
        z.object({ draft: draftJson, conflicts: z.array(conflictJson) }),
      ),
    }),
    (context) => {
      const { slug, id } = context.req.valid("param");
      return context.json(
        updateDraft(context.var.db, context.var.account, slug, id, context.req.valid("json").choices),
        200,
      );
    },
  );
