import { createRoute, z } from "@hono/zod-openapi";
import { doneReply, jsonBody, matrixAndIdParams, routes } from "../../../platform/http/routing";
import { longText } from "../../../platform/http/schemas";
import { matrixFromRoute } from "../../matrices/matrix-param";
import { needs } from "../../permissions/needs";
import { reviewFollowUp } from "./review-follow-up";

export const followUpRoutes = routes().openapi(
  createRoute({
    method: "post",
    path: "/matrices/{slug}/follow-ups/{id}/review",
    summary: "Mark an emergency publish or a rollback as reviewed",
    ...needs("change:approve"),
    request: {
      params: matrixAndIdParams,
      body: jsonBody(z.strictObject({ text: longText.default("") })),
    },
    responses: doneReply,
  }),
  (context) => {
    const { db, account } = context.var;
    reviewFollowUp(
      db,
      account,
      matrixFromRoute(context),
      context.req.valid("param").id,
      context.req.valid("json").text,
    );
    return context.json({}, 200);
  },
);
