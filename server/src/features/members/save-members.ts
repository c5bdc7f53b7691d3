import { ensure } from "@rolegrid/shared/collections";
import { enforceLimit } from "@rolegrid/shared/matrix/limits";
import { type Member, sortedRoles } from "@rolegrid/shared/members/member";
import { quote } from "@rolegrid/shared/text/words";
import { and, eq, isNull, sql } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { members, roleSets } from "../../platform/db/schema";
import { inShortTransactions } from "../../platform/db/short-transactions";
import { Refusal } from "../../platform/refusal";
import type { Actor } from "../activity/actor";
import { transact, write } from "../activity/write";
import { requireMatrix, type StoredMatrix } from "../matrices/matrices";
import { countMembers, findMembers } from "./members";
import { beginRevision, completeRevision, dropEmptyRevision, requireStillLoading } from "./revisions";

/** `replace` removes whoever is not listed; `merge` leaves them. Either way, a listed member holds only the listed roles. */
export const LOAD_MODES = ["replace", "merge"] as const;

export interface MemberChange {
  before?: Member;
  after?: Member;
}

export type MemberCounts = { added: number; changed: number; removed: number };

type LoggedAs =
  | { action: "members.load"; source: string; mode: (typeof LOAD_MODES)[number] }
  | { action: "members.undo"; source: string; load: number };

const MOST_LOGGED = 50;

function fingerprint(member: Member | undefined): string | undefined {
  return member && JSON.stringify([member.name, member.email, member.roles]);
}

/** Whether two states of one member are the same. Undefined is not being a member. */
export const isSameState = (a: Member | undefined, b: Member | undefined): boolean => fingerprint(a) === fingerprint(b);

/** What loading these members would change. A name or email that the list leaves out is kept. */
export function planChanges(
  current: readonly Member[],
  listed: readonly Member[],
  mode: (typeof LOAD_MODES)[number],
): MemberChange[] {
  const unlisted = new Map(current.map((member) => [member.id, member]));
  const changes = listed.flatMap(({ id, name, email, roles }) => {
    const before = unlisted.get(id);
    unlisted.delete(id);
    const after = { id, name: name ?? before?.name, email: email ?? before?.email, roles: sortedRoles(roles) };
    return isSameState(before, after) ? [] : { before, after };
  });
  enforceLimit("members", listed.length + (mode === "merge" ? unlisted.size : 0));
  return mode === "merge" ? changes : [...changes, ...[...unlisted.values()].map((before) => ({ before }))];
}

export function countChanges(changes: readonly MemberChange[]): MemberCounts {
  const added = changes.filter(({ before }) => !before).length;
  const removed = changes.filter(({ after }) => !after).length;
  return { added, changed: changes.length - added - removed, removed };
}

/** Stores one change at a time under a revision. */
function changeWriter(db: Db, stored: StoredMatrix, revision: number): (change: MemberChange) => void {
  const value = sql.placeholder;
  const setIds = new Map<string, number>();
  // Updating to itself makes a set that is already there return its id.
  const saveSet = db
    .insert(roleSets)
    .values({ matrixId: stored.id, roles: value("roles") })
    .onConflictDoUpdate({ target: [roleSets.matrixId, roleSets.roles], set: { matrixId: stored.id } })
    .returning({ id: roleSets.id })
    .prepare();
  const close = db
    .update(members)
    .set({ until: revision })
    .where(and(eq(members.matrixId, stored.id), eq(members.memberId, value("id")), isNull(members.until)))
    .prepare();
  const open = db
    .insert(members)
    .values({
      matrixId: stored.id,
      since: revision,
      memberId: value("id"),
      name: value("name"),
      email: value("email"),
      searchText: value("searchText"),
      roleSetId: value("roleSetId"),
    })
    .prepare();

  return ({ before, after }) => {
    if (before) close.run({ id: before.id });
    if (!after) return;
    const { id, name = null, email = null, roles } = after;
    const roleSetId = ensure(setIds, roles.join("\n"), () => saveSet.get({ roles }).id);
    open.run({ id, name, email, roleSetId, searchText: [name, id, email].filter(Boolean).join("\n").toLowerCase() });
  };
}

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
