import type { ActivityDetails } from "@rolegrid/shared/activity/events";
import type { NewcomerCounts } from "@rolegrid/shared/compare/newcomers";
import type { EventType } from "../../platform/webhook-events";

export interface ImpactCounts extends NewcomerCounts {
  membersLosing: number;
  membersGaining: number;
}

type DraftReference = Pick<ActivityDetails["review.request"], "draft" | "title">;

/** The `data` of each webhook event, derived from the activity entry that is written with it. Receivers rely on these names. */
interface WebhookData {
  "review.requested": DraftReference & ImpactCounts & { reason: string };
  "review.approved": DraftReference & ImpactCounts & { comment: string };
  "review.changes-requested": DraftReference & { comment: string };
  "version.published": Omit<ActivityDetails["version.publish"], "before" | "after" | "hash"> &
    ImpactCounts & { contentHash: string };
  "deployment.done": Pick<ActivityDetails["deployment.deploy"], "environment" | "before" | "after" | "reason"> & {
    rollback: boolean;
    contentHash: string;
  };
  "deployment.held": Omit<ActivityDetails["deployment.hold"], "scheduledAt">;
  "settings.changed":
    | ({ setting: "approvalsNeeded" } & ActivityDetails["settings.approvals"])
    | ({ setting: "environments" } & ActivityDetails["settings.environments"]);
  "access-review.started": Omit<ActivityDetails["access-review.start"], "reviewerIds" | "digest">;
  "access-review.overdue": ActivityDetails["access-review.overdue"];
}

export type WebhookEvent = { [Type in EventType]: { type: Type; data: WebhookData[Type] } }[EventType];
