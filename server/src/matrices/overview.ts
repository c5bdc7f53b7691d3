import { z } from "@hono/zod-openapi";
import type { Caller } from "../accounts/caller";
import { permissionsJson } from "../accounts/schemas";
import { listOpenDrafts } from "../changes/drafts";
import type { Store } from "../db/store";
import { listEnvironments } from "../deployments/environments";
import { authorshipJson, draftJson, timeJson, versionJson } from "../http/schemas";
import { countMembers } from "../members/members";
import { permissionsOf } from "../permissions/explain";
import { listFollowUps, mayReview } from "../reviews/follow-ups";
import { isWaitingFor, REVIEW_STATES, standingOf } from "../reviews/standing";
import type { StoredMatrix } from "./matrices";
import { requireVersion } from "./versions";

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

export function overviewOf(store: Store, caller: Caller, stored: StoredMatrix): z.output<typeof overviewJson> {
  const { slug, name, approvalsNeeded, membersSince, membersChangedAt } = stored;
  return {
    slug,
    name,
    newest: requireVersion(store, stored),
    drafts: listOpenDrafts(store, stored).map((draft) => {
      const standing = standingOf(store, stored, draft);
      return {
        ...draft,
        state: standing.state,
        approvals: standing.approvals.length,
        waitingForMe: isWaitingFor(caller, stored, standing),
      };
    }),
    followUps: listFollowUps(store, stored).map((followUp) =>
      followUpJson.parse({ ...followUp, waitingForMe: mayReview(caller, stored, followUp) }),
    ),
    environments: listEnvironments(store, stored).map((environment) => ({
      name: environment.name,
      version: environment.version,
    })),
    approvalsNeeded,
    permissions: permissionsOf(caller, stored.id),
    memberCount: countMembers(store, stored),
    membersSince,
    membersChangedAt,
  };
}
