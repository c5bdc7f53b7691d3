import { quote } from "@rolegrid/shared/text/words";
import type { Db } from "../../platform/db/connection";
import { purgeDeletedData } from "../../platform/db/purge";
import { Refusal } from "../../platform/refusal";
import type { Actor } from "../activity/actor";
import { readErasures } from "../activity/erasures";
import { write } from "../activity/write";
import type { StoredMatrix } from "../matrices/store";
import { requireMatrix } from "../matrices/store";
import { newPseudonym } from "../members/pseudonym";
import { storeChangesInTransaction } from "../members/save-members";
import { findMembers } from "../members/store";
import { redactActivity } from "./activity-store";
import { rehashApprovals, validApprovalIds } from "./approval-store";
import { cancelUnfinishedWrites, redactAccessReviews, redactMemberRows, redactUsage } from "./member-store";
import { identifyPerson } from "./person";
import { redactOutbox } from "./redact-outbox";
import { Redactor } from "./redactor";
import { describeRemaining } from "./remaining-traces";
import type { ErasureRequest, ErasureResult } from "./schemas";
import { redactTexts } from "./text-store";
import { redactVersions } from "./version-store";

/** Returns whether they were a member until now. */
function removeIfCurrent(db: Db, stored: StoredMatrix, id: string, now: number): boolean {
  const [before] = findMembers(db, stored, { id });
  if (before) storeChangesInTransaction(db, stored, [{ before }], now);
  return before !== undefined;
}

/**
 * Replaces one person with a pseudonym in all of a matrix's data, in one transaction, and then rewrites the database
 * file. If the id is a pseudonym, it continues that earlier erasure. Without `seesWholeInstall`, the result says
 * nothing about other matrices and accounts.
 */
export function forgetMember(
  db: Db,
  actor: Actor,
  slug: string,
  request: ErasureRequest,
  { seesWholeInstall }: { seesWholeInstall: boolean },
): ErasureResult {
  const { stored, redactor, ...result } = write(db, actor, ({ now, record }) => {
    const stored = requireMatrix(db, slug);
    cancelUnfinishedWrites(db, stored);
    const log = readErasures(db);
    const pseudonym = log.hasPseudonym(stored.id, request.id) ? request.id : newPseudonym();
    const person = identifyPerson(db, stored, { ...request, pseudonym });
    const redactor = new Redactor(person);
    const approvalIds = validApprovalIds(db, stored);
    const entries = redactActivity(db, stored, redactor, log);
    const versions = redactVersions(db, stored, redactor, log);
    const rows = {
      messages: redactOutbox(db, stored, redactor),
      texts: redactTexts(db, stored, redactor),
      memberRows: redactMemberRows(db, stored, person),
      reviewItems: redactAccessReviews(db, stored, person),
      usageRows: redactUsage(db, stored, person),
    };
    if (redactor.hasChangedContent) rehashApprovals(db, stored, approvalIds);
    // The id must be in a member row, a usage row or an exception. Otherwise a mistyped id could erase an ordinary
    // word.
    if (rows.memberRows + rows.usageRows === 0 && !redactor.isInException && person.id !== pseudonym)
      throw new Refusal("not-found", {
        message: `${slug} has never had a member ${quote(person.id)}, or they have been erased already.`,
        remedy: "Give the id exactly as the member list shows it, not the name.",
      });
    const wasMember = removeIfCurrent(db, stored, pseudonym, now);
    record("member.forget", stored.id, { pseudonym, wasMember, entries, versions });
    const changed = { ...rows, entries: entries.length, versions: versions.length };
    return { stored, redactor, pseudonym, wasMember, changed };
  });

  const purgeFailure = purgeDeletedData(db);
  const remaining = describeRemaining(db, stored, redactor, seesWholeInstall);
  if (purgeFailure)
    remaining.unshift(
      `Their data may still be in unused parts of the database file, because ${purgeFailure}. Erase ${result.pseudonym} to try again.`,
    );
  return { ...result, isPurged: purgeFailure === undefined, remaining };
}
