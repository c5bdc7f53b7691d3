import { z } from "@hono/zod-openapi";
import { permissionsJson } from "../../features/accounts/schemas";
import { listOpenDrafts } from "../../features/change-requests/drafts";
import { listFollowUps, mayReview } from "../../features/change-requests/follow-ups";
import { isWaitingFor, REVIEW_STATES, reviewStatusOf } from "../../features/change-requests/review-status";
import { listEnvironments } from "../../features/deployments/environments";
import type { StoredMatrix } from "../../features/matrices/matrices";
import { requireVersion } from "../../features/matrices/versions";
import { countMembers } from "../../features/members/members";
import type { Caller } from "../../features/permissions/caller";
import { permissionsOf } from "../../features/permissions/explain";
import type { Db } from "../../platform/db/connection";
import { authorshipJson, draftJson, timeJson, versionJson } from "../../platform/http/schemas";

const followUpJson = z
  .object({
    id: z.number(),
    kind: z.enum(["emergency", "rollback"]),
    environment: z.string().nullable(),
    fromVersion: z.number(),
    toVersion: z.number(),
    reason: z.string(),
    ...authorshipJson,
    review: z.object({ ...authorshipJson, text: z.string() }).nullable(),
    waitingForMe: z.boolean(),
  })
  .openapi("FollowUp", { description: "An emergency publish or a rollback, which is reviewed afterwards." });

export const overviewJson = z
  .object({
    slug: z.string(),
    name: z.string(),
    newest: versionJson,
    drafts: z.array(
      z.object({ ...draftJson.shape, state: z.enum(REVIEW_STATES), approvals: z.number(), waitingForMe: z.boolean() }),
    ),
    followUps: z.array(followUpJson),
    environments: z.array(z.object({ name: z.string(), version: z.number().nullable() })),
    approvalsNeeded: z.number(),
    permissions: permissionsJson,
    memberCount: z.number(),
    membersSince: timeJson.nullable(),
    membersChangedAt: timeJson.nullable(),
  })
  .openapi("MatrixOverview");

export function overviewOf(db: Db, caller: Caller, stored: StoredMatrix): z.output<typeof overviewJson> {
  const { slug, name, approvalsNeeded, membersSince, membersChangedAt } = stored;
  return {
    slug,
    name,
    newest: requireVersion(db, stored),
    drafts: listOpenDrafts(db, stored).map((draft) => {
      const reviewStatus = reviewStatusOf(db, stored, draft);
      return {
        ...draft,
        state: reviewStatus.state,
        approvals: reviewStatus.approvals.length,
        waitingForMe: isWaitingFor(caller, stored, reviewStatus),
      };
    }),
    followUps: listFollowUps(db, stored).map((followUp) =>
      followUpJson.parse({ ...followUp, waitingForMe: mayReview(caller, stored, followUp) }),
    ),
    environments: listEnvironments(db, stored).map((environment) => ({
      name: environment.name,
      version: environment.version,
    })),
    approvalsNeeded,
    permissions: permissionsOf(caller, stored.id),
    memberCount: countMembers(db, stored),
    membersSince,
    membersChangedAt,
  };
}
