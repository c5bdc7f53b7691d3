import { createHash } from "node:crypto";
import type { Member } from "@rolegrid/shared/members/member";
import type { Notice } from "@rolegrid/shared/report/notices";
import { noticesOf } from "@rolegrid/shared/report/notices";
import { csvCells, writeCsv } from "@rolegrid/shared/text/spreadsheet";
import type { Db } from "../../platform/db/connection";
import type { Page } from "../../platform/http/paging";
import { sha256 } from "../../platform/secrets";
import { emailJson } from "../accounts/schemas";
import type { Actor } from "../activity/actor";
import { recordAlone } from "../activity/write";
import type { StoredMatrix } from "../matrices/store";
import { readMailServer } from "../notifications/mail-settings";
import { loadChange } from "./stored-change";

/** The two versions to compare, and the sender's words on when and why access changes. */
export interface NoticeRequest {
  from: number;
  to: number;
  when: string;
  why: string;
}

interface NoticeTotals {
  cohorts: number;
  people: number;
  withMailbox: number;
  /** A hash of every text and recipient. Sending is refused if it has changed since the preview. */
  digest: string;
}

interface NoticePreview extends NoticeTotals {
  notices: { subject: string; text: string; size: number; names: string[] }[];
  hasMailServer: boolean;
}

/** Many applications use the email address as the id. */
export const emailAddressOf = ({ email, id }: Member): string | undefined => emailJson.safeParse(email ?? id).data;

/** Returns a function that generates the notices anew on each call, because they may not all fit in memory. */
export function noticeGenerator(
  db: Db,
  stored: StoredMatrix,
  { from, to, ...words }: NoticeRequest,
): () => Iterable<Notice> {
  const { analysis } = loadChange(db, stored, { from, to });
  return () => noticesOf(analysis, words);
}

/** Counts and hashes all the notices, but keeps only one page of them. */
export function summariseNotices(
  notices: Iterable<Notice>,
  { offset = 0, limit = 0 } = {},
): NoticeTotals & { page: Notice[] } {
  const totals = { cohorts: 0, people: 0, withMailbox: 0 };
  const page: Notice[] = [];
  const hash = createHash("sha256");
  for (const notice of notices) {
    const mailboxes = notice.members.map(emailAddressOf);
    if (totals.cohorts++ >= offset && page.length < limit) page.push(notice);
    totals.people += mailboxes.length;
    totals.withMailbox += mailboxes.filter(Boolean).length;
    hash.update(JSON.stringify([sha256(notice.text), mailboxes]));
  }
  return { ...totals, page, digest: hash.digest("hex") };
}

export function previewNotices(db: Db, stored: StoredMatrix, request: NoticeRequest, paging: Page): NoticePreview {
  const notices = noticeGenerator(db, stored, request);
  const { page, ...totals } = summariseNotices(notices(), paging);
  return {
    notices: page.map(({ subject, text, members }) => ({
      subject,
      text,
      size: members.length,
      names: members.slice(0, 5).map(({ name, id }) => name ?? id),
    })),
    ...totals,
    hasMailServer: readMailServer(db) !== null,
  };
}

function* noticesCsv(notices: Iterable<Notice>): Generator<string> {
  yield writeCsv([["cohort", "id", "name", "email", "subject", "notice"]]);
  let cohort = 0;
  for (const { subject, text, members } of notices) {
    const message = csvCells([subject, text]);
    cohort++;
    for (const member of members)
      yield `${cohort},${csvCells([member.id, member.name ?? "", emailAddressOf(member) ?? ""])},${message}\r\n`;
  }
}

/** Logs the download, and returns the lines of a CSV file with one row for each person. */
export function exportNotices(db: Db, actor: Actor, stored: StoredMatrix, request: NoticeRequest): Iterable<string> {
  const notices = noticeGenerator(db, stored, request);
  recordAlone(db, actor, "export.notices", stored.id, { ...request });
  return noticesCsv(notices());
}
