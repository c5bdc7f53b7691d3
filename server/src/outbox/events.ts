export const EVENT_TYPES = [
  "review.requested",
  "review.approved",
  "review.changes-requested",
  "version.published",
  "deployment.done",
  "deployment.held",
  "settings.changed",
] as const;

export type EventType = (typeof EVENT_TYPES)[number];
