import { enforceLimit } from "@rolegrid/shared/matrix/limits";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import type { Member } from "@rolegrid/shared/members/member";
import { quote } from "@rolegrid/shared/text/words";
import type { Db } from "../../platform/db/connection";
import { inShortTransactions } from "../../platform/db/short-transactions";
import { Refusal } from "../../platform/refusal";
import type { Actor } from "../activity/actor";
import { transact, write } from "../activity/write";
import { requireMatrix, type StoredMatrix } from "../matrices/store";
import { loadVersion } from "../matrices/versions";
import { checkAssignments } from "./check-assignments";
import type { LoadMode, MemberChange } from "./member-changes";
import { assignmentGrowth, countChanges, isSameMember, normaliseMember } from "./member-changes";
import { beginRevision, completeRevision, dropEmptyRevision, requireRevisionActive } from "./revision-store";
import { countAssignments } from "./role-set-store";
import { changeWriter, countMembers, findMembers } from "./store";

type LoadLogEntry =
  { action: "members.load"; source: string; mode: LoadMode } | { action: "members.undo"; source: string; load: number };

const MAX_LOGGED = 50;

/** Stores a few changes inside the caller's transaction, and returns their revision. */
export function storeChangesInTransaction(
  db: Db,
  stored: StoredMatrix,
  changes: readonly MemberChange[],
  now: number,
): number {
  const revision = beginRevision(db, stored);
  changes.forEach(changeWriter(db, stored, revision));
  completeRevision(db, stored, revision, now);
  return revision;
}

/**
 * Stores any number of changes in short transactions. They all become visible with the last one. `plan` runs after the
 * revision has begun, so any change to the members that it missed cancels the load.
 */
export async function saveChanges(
  db: Db,
  actor: Actor,
  stored: StoredMatrix,
  plan: () => MemberChange[],
  { action, ...details }: LoadLogEntry,
): Promise<MemberChange[]> {
  const revision = transact(db, () => beginRevision(db, stored));
  const changes = plan();
  const counts = countChanges(changes);
  await inShortTransactions(db, changes, changeWriter(db, stored, revision), () => requireRevisionActive(db, revision));
  write(db, actor, ({ now, record }) => {
    requireRevisionActive(db, revision);
    if (changes.length > 0) completeRevision(db, requireMatrix(db, stored.slug), revision, now);
    else dropEmptyRevision(db, revision);
    record(action, stored.id, {
      ...details,
      ...counts,
      revision: changes.length > 0 ? revision : undefined,
      changes: changes.slice(0, MAX_LOGGED),
    });
  });
  return changes;
}

interface MemberEdit {
  id: string;
  /** Without `scopedRoles`, the member keeps the stored ones: a client may not know of them. */
  after?: Member;
  isNew?: boolean;
  /** An open draft, whose scopes are used in place of the published ones. */
  draft?: Matrix;
}

/** Adds or changes one member. Without `after`, it removes them. */
export function saveMember(db: Db, actor: Actor, slug: string, { id, after: given, isNew, draft }: MemberEdit): void {
  write(db, actor, ({ now, record }) => {
    const stored = requireMatrix(db, slug);
    const [before] = findMembers(db, stored, { id });
    if (before && isNew)
      throw new Refusal("conflict", {
        message: `There is already a member ${quote(id)}.`,
        remedy: "Use another id, or edit that member.",
      });
    if (!before) enforceLimit("members", countMembers(db, stored) + 1);
    const scopedRoles = given?.scopedRoles
      ? checkAssignments(given.scopedRoles, draft ?? loadVersion(db, stored).matrix, before)
      : before?.scopedRoles;
    const after = given && normaliseMember({ ...given, scopedRoles });
    if (isSameMember(before, after)) return;
    const growth = assignmentGrowth([{ before, after }]);
    if (growth > 0) enforceLimit("scopedAssignments", countAssignments(db, stored) + growth);
    storeChangesInTransaction(db, stored, [{ before, after }], now);
    record(after ? "member.save" : "member.remove", stored.id, { before, after });
  });
}
