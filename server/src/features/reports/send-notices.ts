import type { Notice } from "@rolegrid/shared/report/notices";
import type { Db } from "../../platform/db/connection";
import { inShortTransactions } from "../../platform/db/short-transactions";
import { Refusal } from "../../platform/refusal";
import { sha256 } from "../../platform/secrets";
import type { Actor } from "../activity/actor";
import { recordAlone } from "../activity/write";
import type { StoredMatrix } from "../matrices/store";
import { queueMail, requireMailServer } from "../notifications/announce";
import { hasMessage } from "../notifications/outbox-store";
import type { NoticeRequest } from "./notices";
import { emailAddressOf, noticeGenerator, summariseNotices } from "./notices";

interface NoticeEmail {
  id: string;
  mailbox: string;
  notice: Notice;
}

/** The most characters of message text to hold in memory at once. */
const BATCH_LENGTH = 16_000_000;

/**
 * Queues one email for each person, and returns how many. Email cannot be recalled, so the activity entry is written
 * first. If the server stops halfway, sending again queues only the missing messages.
 */
export async function sendNotices(
  db: Db,
  actor: Actor,
  stored: StoredMatrix,
  request: NoticeRequest,
  digest: string,
): Promise<number> {
  requireMailServer(db);
  const notices = noticeGenerator(db, stored, request);
  if (summariseNotices(notices()).digest !== digest)
    throw new Refusal("conflict", {
      message: "The members or the notices have changed since the preview.",
      remedy: "Preview them again.",
    });

  function* messages(): Generator<NoticeEmail> {
    for (const notice of notices()) {
      const noticeHash = sha256(JSON.stringify([stored.id, request.from, request.to, notice.text]));
      for (const mailbox of notice.members.flatMap((member) => emailAddressOf(member) ?? []))
        yield { id: `notice_${sha256(noticeHash + mailbox)}`, mailbox, notice };
    }
  }
  const missing = new Set<string>();
  for (const { id } of messages()) if (!hasMessage(db, id)) missing.add(id);
  const total = missing.size;
  recordAlone(db, actor, "deployment.notices", stored.id, { ...request, queued: total });

  // Messages are generated a batch at a time, outside the transactions, to keep the write lock short.
  const save = (batch: NoticeEmail[]): Promise<void> =>
    inShortTransactions(db, batch, ({ id, mailbox, notice }) => queueMail(db, Date.now(), mailbox, notice, id));
  let [batch, length]: [NoticeEmail[], number] = [[], 0];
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
