import { enforceLimit } from "@rolegrid/shared/matrix/limits";
import { type Member, sortedRoles } from "@rolegrid/shared/members/member";
import { quote } from "@rolegrid/shared/text/words";
import type { Db } from "../../platform/db/connection";
import { inShortTransactions } from "../../platform/db/short-transactions";
import { Refusal } from "../../platform/refusal";
import type { Actor } from "../activity/actor";
import { transact, write } from "../activity/write";
import { requireMatrix, type StoredMatrix } from "../matrices/matrices";
import type { LoadMode, MemberChange } from "./member-changes";
import { countChanges, isSameState } from "./member-changes";
import { changeWriter, countMembers, findMembers } from "./members";
import { beginRevision, completeRevision, dropEmptyRevision, requireStillLoading } from "./revisions";

type LoggedAs =
  { action: "members.load"; source: string; mode: LoadMode } | { action: "members.undo"; source: string; load: number };

const MOST_LOGGED = 50;

/** For a few changes, inside the caller's transaction. Returns their revision. */
export function storeAtOnce(db: Db, stored: StoredMatrix, changes: readonly MemberChange[], now: number): number {
  const revision = beginRevision(db, stored);
  changes.forEach(changeWriter(db, stored, revision));
  completeRevision(db, stored, revision, now);
  return revision;
}

/**
 * Written in short transactions, and seen all at once after the last. `plan` runs once the revision has begun, so that
 * any change to the members that it did not see cancels the revision.
 */
export async function saveChanges(
  db: Db,
  actor: Actor,
  stored: StoredMatrix,
  plan: () => MemberChange[],
  { action, ...details }: LoggedAs,
): Promise<MemberChange[]> {
  const revision = transact(db, () => beginRevision(db, stored));
  const changes = plan();
  const counts = countChanges(changes);
  await inShortTransactions(db, changes, changeWriter(db, stored, revision), () => requireStillLoading(db, revision));
  write(db, actor, ({ now, record }) => {
    requireStillLoading(db, revision);
    if (changes.length > 0) completeRevision(db, requireMatrix(db, stored.slug), revision, now);
    else dropEmptyRevision(db, revision);
    record(action, stored.id, {
      ...details,
      ...counts,
      revision: changes.length > 0 ? revision : undefined,
      changes: changes.slice(0, MOST_LOGGED),
    });
  });
  return changes;
}

/** Without `after`, the member is removed. */
export function saveMember(
  db: Db,
  actor: Actor,
  slug: string,
  { id, after: given, isNew }: { id: string; after?: Member; isNew?: boolean },
): void {
  write(db, actor, ({ now, record }) => {
    const stored = requireMatrix(db, slug);
    const [before] = findMembers(db, stored, { id });
    if (before && isNew)
      throw new Refusal("conflict", {
        message: `There is already a member ${quote(id)}.`,
        remedy: "Use another id, or edit that member.",
      });
    if (!before) enforceLimit("members", countMembers(db, stored) + 1);
    const after = given && { ...given, roles: sortedRoles(given.roles) };
    if (isSameState(before, after)) return;
    storeAtOnce(db, stored, [{ before, after }], now);
    record(after ? "member.save" : "member.remove", stored.id, { before, after });
  });
}
