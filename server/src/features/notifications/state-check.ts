import { eq } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { matrices, webhooks } from "../../platform/db/schema";
import { readSetting } from "../../platform/db/settings";
import { type Fact, loggedEntries, type StateComparison } from "../activity/state-check";
import type { MailSettings } from "./mail";

interface LoggedWebhook {
  id: number;
  origin: string;
  format: string;
  events: string[];
  matrix?: string;
}

const webhookFact = ({ id, origin, format, events, matrix }: LoggedWebhook): Fact => ({
  label: `Webhook ${id}`,
  fields: { origin, format, "the list of events": events, matrix: matrix ?? null },
});

function mailFacts(mail: Partial<MailSettings> | null | undefined): Fact[] {
  if (!mail) return [];
  const { password: _password, ...fields } = mail;
  return [{ label: "The mail server", fields }];
}

/** Whoever can silence or redirect the announcements can hide a change from the approvers. */
export function compareNotificationSettings(db: Db): StateComparison {
  const logged = new Map<number, Fact>();
  for (const { details } of loggedEntries<Record<"before" | "after", LoggedWebhook | null>>(db, ["settings.webhook"])) {
    if (details.before) logged.delete(details.before.id);
    if (details.after) logged.set(details.after.id, webhookFact(details.after));
  }
  const loggedMail = [...loggedEntries<{ after: Partial<MailSettings> | null }>(db, ["settings.mail"])].at(-1);
  const stored = db
    .select({ webhook: webhooks, slug: matrices.slug })
    .from(webhooks)
    .leftJoin(matrices, eq(matrices.id, webhooks.matrixId))
    .all()
    .map(({ webhook, slug }) =>
      webhookFact({ ...webhook, origin: new URL(webhook.url).origin, matrix: slug ?? undefined }),
    );
  return {
    stored: [...stored, ...mailFacts(readSetting(db, "mail"))],
    logged: [...logged.values(), ...mailFacts(loggedMail?.details.after)],
  };
}
