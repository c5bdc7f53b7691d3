import { quote } from "@rolegrid/shared/text/words";
import type { Actor } from "../activity/actor";
import { ERASURE_ACTION, readErasures } from "../activity/erasures";
import { write } from "../activity/write";
import { purgeDeletedData } from "../db/purge";
import type { Store } from "../db/store";
import { requireMatrix } from "../matrices/matrices";
import { Refusal } from "../refusal";
import { refreshDrafts, validApprovalIds } from "./approvals";
import { identifyPerson } from "./person";
import { newPseudonym } from "./pseudonym";
import { redactActivity } from "./redact-activity";
import {
  cancelUnfinishedWrites,
  redactAccessReviews,
  redactMemberRows,
  redactUsage,
  removeIfCurrent,
} from "./redact-members";
import { redactOutbox } from "./redact-outbox";
import { redactTexts } from "./redact-texts";
import { redactVersions } from "./redact-versions";
import { Redactor } from "./redactor";
import { describeRemaining } from "./remaining";
import type { ErasureRequest, ErasureResult } from "./schemas";

/**
 * Replaces one person with a pseudonym everywhere in a matrix's data, in one transaction, and then rewrites the database
 * file. Given an earlier pseudonym as the id, it carries on with that erasure. Without `seesWholeInstall`, the result says nothing about other matrices and accounts.
 */
export function forgetMember(
  store: Store,
  actor: Actor,
  slug: string,
  request: ErasureRequest,
  { seesWholeInstall }: { seesWholeInstall: boolean },
): ErasureResult {
  const { stored, redactor, ...result } = write(store, actor, ({ now, record }) => {
    const stored = requireMatrix(store, slug);
    cancelUnfinishedWrites(store, stored);
    const log = readErasures(store);
    const pseudonym = log.hasPseudonym(stored.id, request.id) ? request.id : newPseudonym();
    const person = identifyPerson(store, stored, { ...request, pseudonym });
    const redactor = new Redactor(person);
    const approvalIds = validApprovalIds(store, stored);
    const entries = redactActivity(store, stored, redactor, log);
    const versions = redactVersions(store, stored, redactor, log);
    const rows = {
      messages: redactOutbox(store, stored, redactor),
      texts: redactTexts(store, stored, redactor),
      memberRows: redactMemberRows(store, stored, person),
      reviewItems: redactAccessReviews(store, stored, person),
      usageRows: redactUsage(store, stored, person),
    };
    if (redactor.hasChangedContent) refreshDrafts(store, stored, approvalIds);
    // A mention in text is not enough, or a mistyped id would erase a word.
    if (rows.memberRows + rows.usageRows === 0 && !redactor.isInException && person.id !== pseudonym)
      throw new Refusal("not-found", {
        message: `${slug} has never had a member ${quote(person.id)}, or they have been erased already.`,
        remedy: "Give the id exactly as the member list shows it, not the name.",
      });
    const wasMember = removeIfCurrent(store, stored, pseudonym, now);
    record(ERASURE_ACTION, stored.id, { pseudonym, wasMember, entries, versions });
    const changed = { ...rows, entries: entries.length, versions: versions.length };
    return { stored, redactor, pseudonym, wasMember, changed };
  });

  const obstacle = purgeDeletedData(store);
  const remaining = describeRemaining(store, stored, redactor, seesWholeInstall);
  if (obstacle)
    remaining.unshift(
      `Their data may still be in unused parts of the database file, because ${obstacle}. Erase ${result.pseudonym} to try again.`,
    );
  return { ...result, isPurged: obstacle === undefined, remaining };
}
