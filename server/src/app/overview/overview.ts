import { z } from "@hono/zod-openapi";
import { permissionsJson } from "../../features/accounts/schemas";
import { draftJson } from "../../features/change-requests/drafts/schemas";
import { listOpenDrafts } from "../../features/change-requests/drafts/store";
import { mayReview } from "../../features/change-requests/follow-ups/review-follow-up";
import { followUpJson } from "../../features/change-requests/follow-ups/schemas";
import { listFollowUps } from "../../features/change-requests/follow-ups/store";
import { isWaitingFor, REVIEW_STATES, reviewStatusOf } from "../../features/change-requests/reviews/review-status";
import { listEnvironments } from "../../features/deployments/environments";
import { versionJson } from "../../features/matrices/schemas";
import type { StoredMatrix } from "../../features/matrices/store";
import { requireVersion } from "../../features/matrices/versions";
import { countMembers } from "../../features/members/store";
import type { Caller } from "../../features/permissions/caller";
import { permissionsOf } from "../../features/permissions/explain";
import type { Db } from "../../platform/db/connection";
import { timeJson } from "../../platform/http/schemas";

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
