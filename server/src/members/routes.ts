import { createRoute, z } from "@hono/zod-openapi";
import { importMembers } from "@rolegrid/shared/import/import-members";
import { matchMemberRoles } from "@rolegrid/shared/members/match-roles";
import { lastingJson } from "../http/lasting-json";
import { pageOf, pageQuery } from "../http/paging";
import {
  fileBody,
  fileNameQuery,
  jsonBody,
  jsonReply,
  matrixIn,
  matrixParams,
  needs,
  routes,
  takesLong,
  uploadedFile,
  warningsSchema,
  wholeNumber,
} from "../http/routing";
import { timeJson } from "../http/schemas";
import { loadVersion } from "../matrices/versions";
import { countMembers, findMembers } from "./members";
import { impactOfMemberChanges } from "./preview";
import { roleSetsOf } from "./role-sets";
import { countChanges, LOAD_MODES, planChanges, saveMembers } from "./save-members";

const memberJson = z
  .object({ id: z.string(), name: z.string().optional(), email: z.string().optional(), roles: z.array(z.string()) })
  .openapi("Member");

const affectedJson = z.object({
  total: z.number(),
  names: z.array(z.string()).openapi({ description: "The first 100." }),
});

export const memberRoutes = routes()
  .openapi(
    createRoute({
      method: "get",
      path: "/matrices/{slug}/role-sets",
      summary: "Each set of roles that members hold, now or at a past moment",
      ...needs("matrix:read"),
      request: { params: matrixParams, query: pageQuery().extend({ at: wholeNumber.optional() }) },
      responses: jsonReply(
        "The sets.",
        z.object({
          roleSets: z.array(z.object({ id: z.number(), roles: z.array(z.string()).readonly(), size: z.number() })),
        }),
      ),
    }),
    (context) => {
      const { at, ...page } = context.req.valid("query");
      const [{ store }, stored] = [context.var, matrixIn(context)];
      // A moment that has passed, so that a load which ends meanwhile is in neither the key nor the sets.
      const moment = Math.min(at ?? Infinity, stored.membersChangedAt ?? 0);
      const key = `role sets ${stored.id} ${moment} ${page.offset} ${page.limit}`;
      return lastingJson(context, key, () => ({ roleSets: pageOf(roleSetsOf(store, stored, moment), page) }));
    },
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/matrices/{slug}/members/search",
      summary: "Find members. It changes nothing; it is a POST because the list of role sets can be long",
      ...needs("matrix:read"),
      request: {
        params: matrixParams,
        body: jsonBody(
          z.strictObject({
            text: z.string().optional(),
            id: z.string().optional(),
            roleSets: z.array(z.int()).optional(),
            at: timeJson.optional(),
            offset: z.int().min(0).default(0),
            limit: z.int().min(0).max(20_000).default(100),
          }),
        ),
      },
      responses: jsonReply(
        "A page of members, in order of name.",
        z.object({ total: z.number(), members: z.array(memberJson) }),
      ),
    }),
    (context) => {
      const { store } = context.var;
      const stored = matrixIn(context);
      const { offset, limit, ...filter } = context.req.valid("json");
      return context.json(
        { total: countMembers(store, stored, filter), members: findMembers(store, stored, filter, { offset, limit }) },
        200,
      );
    },
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/matrices/{slug}/members/import",
      summary: "Load members from a file; with preview, only say what that would change",
      ...needs("members:edit"),
      ...takesLong,
      request: {
        params: matrixParams,
        query: z.object({
          fileName: fileNameQuery,
          mode: z.enum(LOAD_MODES).default("replace"),
          preview: z.enum(["true", "false"]).default("false"),
        }),
        body: fileBody,
      },
      responses: jsonReply(
        "What changed. A role that the matrix lacks is kept, and named in a warning.",
        z.object({
          added: z.number(),
          changed: z.number(),
          removed: z.number(),
          losing: affectedJson,
          gaining: affectedJson,
          warnings: warningsSchema,
        }),
      ),
    }),
    async (context) => {
      const { store, account } = context.var;
      const stored = matrixIn(context);
      const { fileName, mode, preview } = context.req.valid("query");
      const read = await importMembers(await uploadedFile(context, fileName));
      const { matrix } = loadVersion(store, stored);
      const matched = matchMemberRoles(read.members, [matrix.roles]);
      const changes =
        preview === "true"
          ? planChanges(findMembers(store, stored), matched.members, mode)
          : await saveMembers(store, account, stored, matched.members, { mode, source: fileName });
      return context.json(
        {
          ...countChanges(changes),
          ...impactOfMemberChanges(matrix, changes),
          warnings: [...read.warnings, ...matched.warnings],
        },
        200,
      );
    },
  );
