import { createRoute, z } from "@hono/zod-openapi";
import { importMembers } from "@rolegrid/shared/import/import-members";
import { matchMemberRoles } from "@rolegrid/shared/members/match-roles";
import { pageOf, pageQuery } from "../../platform/http/paging";
import {
  fileBody,
  fileNameQuery,
  jsonBody,
  jsonReply,
  matrixAndIdParams,
  matrixParams,
  routes,
  takesLong,
  uploadedFile,
  warningsSchema,
} from "../../platform/http/routing";
import { timeJson } from "../../platform/http/schemas";
import { Refusal } from "../../platform/refusal";
import { matrixIn } from "../matrices/matrix-param";
import { loadVersion } from "../matrices/versions";
import { needs } from "../permissions/needs";
import { loadsOf, requireLoad } from "./loads";
import { findMembers } from "./members";
import { MOST_LISTED, previewOf, requirePreviewed } from "./preview";
import { countChanges, LOAD_MODES, type MemberChange, planChanges, saveChanges } from "./save-members";
import { countsJson, memberJson, previewJson } from "./schemas";
import { planUndo } from "./undo-load";

const PARTIAL_REMEDY =
  "Replacing would remove everyone on the other pages. Merge each page instead, or join the users of all pages into one plain list.";

const NOTHING_TO_UNDO = {
  message: "There is nothing to undo: nobody is still as this load left them.",
  remedy: "Edit those members, or load a file.",
};

const digestJson = z.string().max(64);
const changesJson = z.array(z.object({ before: memberJson.optional(), after: memberJson.optional() }));

const loadJson = countsJson.extend({
  id: z.number(),
  at: timeJson,
  actorName: z.string(),
  kind: z.enum([...LOAD_MODES, "undo"]),
  source: z.string(),
  isUndone: z.boolean(),
});

export const loadRoutes = routes()
  .openapi(
    createRoute({
      method: "post",
      path: "/matrices/{slug}/members/import",
      summary: "Load members from a file; with preview, only say what that would change",
      description: "A file that says that it is one page of a longer list can only be merged.",
      ...needs("members:edit"),
      ...takesLong,
      request: {
        params: matrixParams,
        query: z.object({
          fileName: fileNameQuery,
          mode: z.enum(LOAD_MODES).default("replace"),
          preview: z.enum(["true", "false"]).default("false"),
          digest: digestJson.optional(),
        }),
        body: fileBody,
      },
      responses: jsonReply(
        "What changed. A role that the matrix lacks is kept, and named in a warning.",
        previewJson.extend({ warnings: warningsSchema }),
      ),
    }),
    async (context) => {
      const { db, account } = context.var;
      const stored = matrixIn(context);
      const { fileName, mode, preview, digest } = context.req.valid("query");
      const read = await importMembers(await uploadedFile(context, fileName), {
        refusePartial: mode === "merge" ? undefined : PARTIAL_REMEDY,
      });
      const newest = loadVersion(db, stored);
      const matched = matchMemberRoles(read.members, [newest.matrix.roles]);
      const plan = (): MemberChange[] => {
        const planned = planChanges(findMembers(db, stored), matched.members, mode);
        return digest === undefined ? planned : requirePreviewed(newest.version.number, planned, digest);
      };
      const changes =
        preview === "true"
          ? plan()
          : await saveChanges(db, account, stored, plan, { action: "members.load", source: fileName, mode });
      return context.json({ ...previewOf(newest, changes), warnings: [...read.warnings, ...matched.warnings] }, 200);
    },
  )
  .openapi(
    createRoute({
      method: "get",
      path: "/matrices/{slug}/member-loads",
      summary: "The loads of members, and the undos of loads",
      ...needs("members:edit"),
      request: { params: matrixParams, query: pageQuery() },
      responses: jsonReply("Newest first.", z.object({ loads: z.array(loadJson) })),
    }),
    (context) => {
      const loads = pageOf(loadsOf(context.var.db, matrixIn(context)), context.req.valid("query"));
      return context.json({ loads: loads.map(({ revision: _, ...load }) => load) }, 200);
    },
  )
  .openapi(
    createRoute({
      method: "get",
      path: "/matrices/{slug}/member-loads/{id}/undo",
      summary: "What undoing a load would change",
      ...needs("members:edit"),
      ...takesLong,
      request: { params: matrixAndIdParams },
      responses: jsonReply(
        "In each change, `before` is the member now and `after` the member before the load.",
        previewJson.extend({
          restored: changesJson.openapi({ description: "The first 1,000 who come back or change back." }),
          skipped: z
            .object({ total: z.number(), changes: changesJson })
            .openapi({ description: "Left alone, because they were changed again after the load. The first 1,000." }),
        }),
      ),
    }),
    (context) => {
      const [{ db }, stored] = [context.var, matrixIn(context)];
      const loads = loadsOf(db, stored);
      const { changes, skipped } = planUndo(db, stored, requireLoad(loads, context.req.valid("param").id), loads);
      return context.json(
        {
          ...previewOf(loadVersion(db, stored), changes),
          restored: changes.filter(({ after }) => after).slice(0, MOST_LISTED),
          skipped: { total: skipped.length, changes: skipped.slice(0, MOST_LISTED) },
        },
        200,
      );
    },
  )
  .openapi(
    createRoute({
      method: "post",
      path: "/matrices/{slug}/member-loads/{id}/undo",
      summary: "Undo a load, exactly as previewed",
      ...needs("members:edit"),
      ...takesLong,
      request: { params: matrixAndIdParams, body: jsonBody(z.strictObject({ digest: digestJson })) },
      responses: jsonReply("What changed.", countsJson),
    }),
    async (context) => {
      const [{ db, account }, stored] = [context.var, matrixIn(context)];
      const loads = loadsOf(db, stored);
      const load = requireLoad(loads, context.req.valid("param").id);
      const plan = (): MemberChange[] => {
        const { changes } = planUndo(db, stored, load, loads);
        if (changes.length === 0) throw new Refusal("conflict", NOTHING_TO_UNDO);
        return requirePreviewed(loadVersion(db, stored).version.number, changes, context.req.valid("json").digest);
      };
      const logged = { action: "members.undo", source: load.source, load: load.id } as const;
      return context.json(countChanges(await saveChanges(db, account, stored, plan, logged)), 200);
    },
  );
