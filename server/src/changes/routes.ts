import { createRoute, z } from "@hono/zod-openapi";
import { SIDES } from "@rolegrid/shared/merge/referee";
import { jsonBody, jsonReply, matrixIn, matrixParams, routes, wholeNumber } from "../http/routing";
import { draftJson, editJson, shortText, versionJson } from "../http/schemas";
import { addStep, amendDraft, openDraft, requireDraft, stepsOf } from "./drafts";
import { publishDraft } from "./publish";
import { updateDraft } from "./update-draft";

const params = matrixParams.extend({ id: z.string() });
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

export const changeRoutes = routes()
  .openapi(
    createRoute({
      method: "post",
      path: "/matrices/{slug}/drafts",
      summary: "Open a draft, on the newest version unless told",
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
        openDraft(context.var.store, context.var.account, matrixIn(context), context.req.valid("json")),
        200,
      ),
  )
  .openapi(
    createRoute({
      method: "get",
      path: "/matrices/{slug}/drafts/{id}",
      summary: "A draft and its steps",
      request: { params, query },
      responses: withSteps,
    }),
    (context) => {
      const draft = requireDraft(context.var.store, matrixIn(context), context.req.valid("param").id);
      return context.json({ draft, steps: stepsOf(context.var.store, draft, context.req.valid("query").after) }, 200);
    },
  )
  .openapi(
    createRoute({
      method: "patch",
      path: "/matrices/{slug}/drafts/{id}",
      summary: "Rename, discard or reopen a draft",
      request: {
        params,
        body: jsonBody(
          z.strictObject({ title: shortText.optional(), status: z.enum(["open", "discarded"]).optional() }),
        ),
      },
      responses: jsonReply("The draft.", draftJson),
    }),
    (context) => {
      const { store, account } = context.var;
      return context.json(
        amendDraft(store, account, matrixIn(context), context.req.valid("param").id, context.req.valid("json")),
        200,
      );
    },
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/matrices/{slug}/drafts/{id}/steps",
      summary: "Add edits to a draft, all or none. A step id that was sent before changes nothing",
      request: { params, query, body: jsonBody(z.strictObject({ id: chosenId, edits: z.array(editJson).min(1) })) },
      responses: withSteps,
    }),
    (context) => {
      const { store, account } = context.var;
      const draft = addStep(
        store,
        account,
        matrixIn(context),
        context.req.valid("param").id,
        context.req.valid("json"),
      );
      return context.json({ draft, steps: stepsOf(store, draft, context.req.valid("query").after) }, 200);
    },
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/matrices/{slug}/drafts/{id}/update",
      summary: "Move a draft onto the newest version",
      request: {
        params,
        body: jsonBody(z.strictObject({ choices: z.array(conflictJson.extend({ keep: z.enum(SIDES) })).default([]) })),
      },
      responses: jsonReply(
        "If there are conflicts, nothing changed: send them back, each with the side to keep.",
        z.object({ draft: draftJson, conflicts: z.array(conflictJson) }),
      ),
    }),
    (context) => {
      const { slug, id } = context.req.valid("param");
      return context.json(
        updateDraft(context.var.store, context.var.account, slug, id, context.req.valid("json").choices),
        200,
      );
    },
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/matrices/{slug}/drafts/{id}/publish",
      summary: "Publish the revision that was reviewed. Refused with 409 if the draft or the matrix has moved on",
      request: {
        params,
        body: jsonBody(z.strictObject({ reason: z.string().trim().min(1).max(5000), revision: z.int() })),
      },
      responses: jsonReply("The new version.", versionJson),
    }),
    (context) => {
      const { slug, id } = context.req.valid("param");
      return context.json(
        publishDraft(context.var.store, context.var.account, slug, id, context.req.valid("json")),
        200,
      );
    },
  );
