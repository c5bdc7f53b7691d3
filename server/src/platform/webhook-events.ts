export const EVENT_TYPES = [
  "review.requested",
  "review.approved",
  "review.changes-requested",
  "version.published",
  "deployment.done",
  "deployment.held",
  "settings.changed",
  "access-review.started",
  "access-review.overdue",
] as const;

export type EventType = (typeof EVENT_TYPES)[number];
