import type { ActivityDetails } from "@rolegrid/shared/activity/events";
import type { Db } from "../../platform/db/connection";
import type { StateComparison, StateSnapshot } from "../activity/state-check";
import { lastEntry, readEntries } from "../activity/store";
import { readMailServer } from "./mail-settings";
import { listWebhookSummaries } from "./webhooks";

type LoggedWebhook = NonNullable<ActivityDetails["settings.webhook"]["after"]>;

const webhookSnapshot = ({ id, origin, format, events, matrix }: LoggedWebhook): StateSnapshot => ({
  label: `Webhook ${id}`,
  fields: { origin, format, "the list of events": events, matrix: matrix ?? null },
});

const mailSnapshots = (server: object | null | undefined): StateSnapshot[] =>
  server ? [{ label: "The mail server", fields: { ...server } }] : [];

/** These settings are verified because removing or redirecting a webhook could hide a change from the approvers. */
export function compareNotificationSettings(db: Db): StateComparison {
  const logged = new Map<number, StateSnapshot>();
  for (const { details } of readEntries(db, ["settings.webhook"])) {
    if (details.before) logged.delete(details.before.id);
    if (details.after) logged.set(details.after.id, webhookSnapshot(details.after));
  }
  const stored = listWebhookSummaries(db).map((webhook) =>
    webhookSnapshot({ ...webhook, matrix: webhook.matrix ?? undefined }),
  );
  return {
    stored: [...stored, ...mailSnapshots(readMailServer(db))],
    logged: [...logged.values(), ...mailSnapshots(lastEntry(db, "settings.mail")?.details.after)],
  };
}
