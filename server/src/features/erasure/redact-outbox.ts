import { randomUUID } from "node:crypto";
import type { Db } from "../../platform/db/connection";
import { listMatrices, type StoredMatrix } from "../matrices/store";
import type { OutboxMessage } from "../notifications/outbox-store";
import { allMessages, deleteMessage, updateMessage } from "../notifications/outbox-store";
import { foldCase } from "./person";
import type { Redactor } from "./redactor";

/** A message has no matrix id, so it is matched by the matrix name in its subject. */
const isAbout = ({ subject }: OutboxMessage, { name }: StoredMatrix): boolean =>
  subject.startsWith(`${name}: `) || subject === `Your access to ${name} is changing`;

/** Returns how many messages changed. Undelivered notices to the person are deleted. */
export function redactOutbox(db: Db, stored: StoredMatrix, redactor: Redactor): number {
  const { ownEmails, pseudonym } = redactor.person;
  const others = listMatrices(db).filter(({ id }) => id !== stored.id);
  let changed = 0;
  for (const message of allMessages(db)) {
    if (!isAbout(message, stored) && others.some((other) => isAbout(message, other))) continue;
    const { id, messageId, webhookId, recipient, subject, body, status, attempts } = message;
    const texts = {
      subject: redactor.text(subject),
      body: webhookId === null ? redactor.text(body) : JSON.stringify(redactor.json(JSON.parse(body))),
      attempts: attempts.map((attempt) => ({ ...attempt, outcome: redactor.text(attempt.outcome) })),
    };
    const isToThem = messageId.startsWith("notice_") && ownEmails.includes(foldCase(recipient));
    if (!isToThem && JSON.stringify(texts) === JSON.stringify({ subject, body, attempts })) continue;
    // A notice's id is derived from the email address, so it is replaced too.
    const address = isToThem && { recipient: pseudonym, messageId: `notice_${randomUUID()}` };
    if (isToThem && status !== "delivered") deleteMessage(db, id);
    else updateMessage(db, id, { ...texts, ...address });
    changed++;
  }
  return changed;
}
