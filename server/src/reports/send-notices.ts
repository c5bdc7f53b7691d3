import type { Member } from "@rolegrid/shared/members/member";
import type { Notice } from "@rolegrid/shared/report/notices";
import { eq, sql } from "drizzle-orm";
import { emailJson } from "../accounts/schemas";
import type { Actor } from "../activity/actor";
import { recordAlone } from "../activity/write";
import { outbox } from "../db/schema";
import { inShortTransactions } from "../db/short-transactions";
import type { Store } from "../db/store";
import type { StoredMatrix } from "../matrices/matrices";
import { queueMail } from "../outbox/announce";
import { sha256 } from "../secrets";

/** Many applications use the email address as the id. */
export const mailboxOf = ({ email, id }: Member): string | undefined => emailJson.safeParse(email ?? id).data;

/**
 * Puts a message for each person in the outbox, and returns how many. Mail cannot be called back, so the activity entry
 * comes first. If the server dies part of the way, sending again adds only the messages that are missing.
 */
export async function sendNotices(
  store: Store,
  actor: Actor,
  stored: StoredMatrix,
  ask: { from: number; to: number },
  notices: readonly Notice[],
): Promise<number> {
  const queued = store
    .select({ id: outbox.id })
    .from(outbox)
    .where(eq(outbox.messageId, sql.placeholder("id")))
    .prepare();
  const messages = new Map<string, { mailbox: string; notice: Notice }>();
  for (const notice of notices) {
    const about = sha256(JSON.stringify([stored.id, ask.from, ask.to, notice.text]));
    for (const mailbox of notice.members.flatMap((member) => mailboxOf(member) ?? [])) {
      const id = `notice_${sha256(about + mailbox)}`;
      if (!queued.get({ id })) messages.set(id, { mailbox, notice });
    }
  }
  recordAlone(store, actor, "deployment.notices", stored.id, { ...ask, queued: messages.size });
  await inShortTransactions(store, messages, ([id, { mailbox, notice }]) =>
    queueMail(store, Date.now(), mailbox, notice, id),
  );
  return messages.size;
}
