import { createRoute, z } from "@hono/zod-openapi";
import { pageOf, pageQuery } from "../../platform/http/paging";
import { doneReply, idParams, jsonBody, jsonReply, matrixParams, routes, takesLong } from "../../platform/http/routing";
import { authorshipJson, longText, timeJson } from "../../platform/http/schemas";
import { exportQuery } from "../matrices/export-download";
import { matrixFromRoute } from "../matrices/matrix-param";
import { exportReply, sendExport } from "../matrices/send-export";
import { needs } from "../permissions/needs";
import { cancelDeployment, deploy, listEnvironmentHistories, rollBack } from "./deployments";
import { addEnvironment, deployedVersion, removeEnvironment } from "./environments";
import { DEPLOYMENT_STATUSES } from "./store";

const params = matrixParams.extend({ name: z.string() });

const nameJson = z
  .string()
  .trim()
  .refine((name) => /^[a-z][a-z\d-]{0,39}$/.test(name), {
    error: "This cannot be an environment's name.",
    params: { remedy: "Begin with a letter, and use lower-case letters, digits and hyphens." },
  });

const deploymentJson = z
  .object({
    id: z.number(),
    fromVersion: z.number().nullable(),
    toVersion: z.number(),
    reason: z.string(),
    status: z.enum(DEPLOYMENT_STATUSES),
    heldBecause: z.string().nullable(),
    startsAt: timeJson.nullable(),
    endsAt: timeJson.nullable(),
    timeZone: z.string().nullable(),
    settledAt: timeJson.nullable(),
    ...authorshipJson,
  })
  .openapi("Deployment");

const deployJson = z.strictObject({
  from: z.int().nullable().optional().openapi({ description: "Refuse unless the environment is at this version." }),
  reason: longText.default(""),
});

const scheduleJson = z.strictObject({
  localTime: z
    .string()
    .refine((text) => z.iso.datetime({ local: true }).safeParse(text).success && !text.endsWith("Z"), {
      error: "This is not a local date and time.",
      params: { remedy: "Write it like 2027-01-31T02:00, without an offset." },
    }),
  timeZone: z.string(),
  windowMinutes: z
    .int()
    .min(1)
    .max(7 * 24 * 60)
    .default(60),
});

export const deploymentRoutes = routes()
  .openapi(
    createRoute({
      method: "get",
      path: "/matrices/{slug}/environments",
      summary: "The environments, their versions and their deployments",
      ...needs("matrix:read"),
      request: { params: matrixParams, query: pageQuery() },
      responses: jsonReply(
        "Deployments are newest first. `offset` and `limit` page those of each environment.",
        z.object({
          environments: z.array(
            z.object({
              name: z.string(),
              version: z.number().nullable(),
              rollbackTo: z.number().nullable(),
              deployments: z.array(deploymentJson),
            }),
          ),
        }),
      ),
    }),
    (context) => {
      const page = context.req.valid("query");
      const environments = listEnvironmentHistories(context.var.db, matrixFromRoute(context)).map((environment) => ({
        ...environment,
        deployments: pageOf(environment.deployments, page).map((deployment) => deploymentJson.parse(deployment)),
      }));
      return context.json({ environments }, 200);
    },
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/matrices/{slug}/environments",
      summary: "Add an environment",
      ...needs("matrix:configure"),
      request: { params: matrixParams, body: jsonBody(z.strictObject({ name: nameJson })) },
      responses: doneReply,
    }),
    (context) => {
      addEnvironment(context.var.db, context.var.account, matrixFromRoute(context), context.req.valid("json").name);
      return context.json({}, 200);
    },
  )
  .openapi(
    createRoute({
      method: "delete",
      path: "/matrices/{slug}/environments/{name}",
      summary: "Remove an environment",
      ...needs("matrix:configure"),
      request: { params },
      responses: doneReply,
    }),
    (context) => {
      removeEnvironment(context.var.db, context.var.account, matrixFromRoute(context), context.req.valid("param").name);
      return context.json({}, 200);
    },
  )
  .openapi(
    createRoute({
      method: "get",
      path: "/matrices/{slug}/environments/{name}/export",
      summary: "Download the version that an environment points at",
      ...needs("matrix:export"),
      ...takesLong,
      request: { params, query: exportQuery },
      responses: exportReply,
    }),
    (context) => {
      const { name } = context.req.valid("param");
      return sendExport(
        context,
        deployedVersion(context.var.db, matrixFromRoute(context), name),
        context.req.valid("query"),
        name,
      );
    },
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/matrices/{slug}/environments/{name}/deploy",
      summary: "Point an environment at a published version, now or at a set time",
      ...needs("deployment:deploy"),
      request: { params, body: jsonBody(deployJson.extend({ version: z.int(), schedule: scheduleJson.optional() })) },
      responses: jsonReply("The deployment.", deploymentJson),
    }),
    (context) => {
      const deployment = deploy(
        context.var.db,
        context.var.account,
        context.req.valid("param"),
        context.req.valid("json"),
      );
      return context.json(deploymentJson.parse(deployment), 200);
    },
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/matrices/{slug}/environments/{name}/rollback",
      summary: "Go back to the last older version that ran there",
      ...needs("deployment:deploy"),
      request: { params, body: jsonBody(deployJson) },
      responses: jsonReply("The deployment.", deploymentJson),
    }),
    (context) => {
      const deployment = rollBack(
        context.var.db,
        context.var.account,
        context.req.valid("param"),
        context.req.valid("json"),
      );
      return context.json(deploymentJson.parse(deployment), 200);
    },
  )
  .openapi(
    createRoute({
      method: "delete",
      path: "/matrices/{slug}/environments/{name}/deployments/{id}",
      summary: "Cancel a scheduled deployment",
      ...needs("deployment:deploy"),
      request: { params: params.extend(idParams.shape) },
      responses: doneReply,
    }),
    (context) => {
      const { id, ...target } = context.req.valid("param");
      cancelDeployment(context.var.db, context.var.account, target, id);
      return context.json({}, 200);
    },
  );
