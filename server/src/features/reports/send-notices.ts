import type { Notice } from "@rolegrid/shared/report/notices";
import { eq, sql } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { outbox } from "../../platform/db/schema";
import { inShortTransactions } from "../../platform/db/short-transactions";
import { Refusal } from "../../platform/refusal";
import { sha256 } from "../../platform/secrets";
import type { Actor } from "../activity/actor";
import { recordAlone } from "../activity/write";
import type { StoredMatrix } from "../matrices/matrices";
import { queueMail, requireMailServer } from "../notifications/announce";
import type { NoticeRequest } from "./notices";
import { mailboxOf, noticeGenerator, summaryOf } from "./notices";

interface Message {
  id: string;
  mailbox: string;
  notice: Notice;
}

/** The length of the texts that are held in memory at once. */
const BATCH_LENGTH = 16_000_000;

/**
 * Puts a message for each person in the outbox, and returns how many. Mail cannot be called back, so the activity entry
 * comes first. If the server dies part of the way, sending again adds only the messages that are missing.
 */
export async function sendNotices(
  db: Db,
  actor: Actor,
  stored: StoredMatrix,
  ask: NoticeRequest,
  digest: string,
): Promise<number> {
  requireMailServer(db);
  const notices = noticeGenerator(db, stored, ask);
  if (summaryOf(notices()).digest !== digest)
    throw new Refusal("conflict", {
      message: "The members or the notices have changed since the preview.",
      remedy: "Preview them again.",
    });

  const queued = db
    .select({ id: outbox.id })
    .from(outbox)
    .where(eq(outbox.messageId, sql.placeholder("id")))
    .prepare();
  function* messages(): Generator<Message> {
    for (const notice of notices()) {
      const about = sha256(JSON.stringify([stored.id, ask.from, ask.to, notice.text]));
      for (const mailbox of notice.members.flatMap((member) => mailboxOf(member) ?? []))
        yield { id: `notice_${sha256(about + mailbox)}`, mailbox, notice };
    }
  }
  const missing = new Set<string>();
  for (const { id } of messages()) if (!queued.get({ id })) missing.add(id);
  const total = missing.size;
  recordAlone(db, actor, "deployment.notices", stored.id, { ...ask, queued: total });

  // In batches, so that the write lock is not held while notices are being worked out.
  const save = (batch: Message[]): Promise<void> =>
    inShortTransactions(db, batch, ({ id, mailbox, notice }) => queueMail(db, Date.now(), mailbox, notice, id));
  let [batch, length]: [Message[], number] = [[], 0];
  for (const message of messages()) {
    if (!missing.delete(message.id)) continue;
    batch.push(message);
    length += message.notice.text.length;
    if (length < BATCH_LENGTH) continue;
    await save(batch);
    [batch, length] = [[], 0];
  }
  await save(batch);
  return total;
}
