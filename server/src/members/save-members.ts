import { ensure } from "@rolegrid/shared/collections";
import { enforceLimit } from "@rolegrid/shared/matrix/limits";
import { type Member, sortedRoles } from "@rolegrid/shared/members/member";
import { quote } from "@rolegrid/shared/text/words";
import { and, eq, sql } from "drizzle-orm";
import type { Actor } from "../activity/actor";
import { write } from "../activity/write";
import { matrices, members, roleSets } from "../db/schema";
import type { Store } from "../db/store";
import { requireMatrix, type StoredMatrix } from "../matrices/matrices";
import { Refusal } from "../refusal";
import { countMembers, findMembers } from "./members";
import { inForce } from "./role-sets";

/** `replace` removes whoever is not listed; `merge` leaves them. Either way, a listed member holds only the listed roles. */
export const LOAD_MODES = ["replace", "merge"] as const;

export interface MemberChange {
  before?: Member;
  after?: Member;
}

export type MemberCounts = { added: number; changed: number; removed: number };

const MOST_LOGGED = 50;

function fingerprint({ name, email, roles }: Member): string {
  return JSON.stringify([name, email, roles]);
}

/** What loading these members would change. A name or e-mail that the list leaves out is kept. */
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
    return before && fingerprint(before) === fingerprint(after) ? [] : { before, after };
  });
  enforceLimit("members", listed.length + (mode === "merge" ? unlisted.size : 0));
  return mode === "merge" ? changes : [...changes, ...[...unlisted.values()].map((before) => ({ before }))];
}

export function countChanges(changes: readonly MemberChange[]): MemberCounts {
  const added = changes.filter(({ before }) => !before).length;
  const removed = changes.filter(({ after }) => !after).length;
  return { added, changed: changes.length - added - removed, removed };
}

function storeChanges(store: Store, stored: StoredMatrix, changes: readonly MemberChange[], now: number): void {
  const value = sql.placeholder;
  const known = store.select().from(roleSets).where(eq(roleSets.matrixId, stored.id)).all();
  const setIds = new Map(known.map(({ id, roles }) => [roles.join("\n"), id]));
  const addSet = store
    .insert(roleSets)
    .values({ matrixId: stored.id, roles: value("roles") })
    .prepare();
  const close = store
    .update(members)
    .set({ until: now })
    .where(and(inForce(stored), eq(members.memberId, value("id"))))
    .prepare();
  const open = store
    .insert(members)
    .values({
      matrixId: stored.id,
      since: now,
      memberId: value("id"),
      name: value("name"),
      email: value("email"),
      searchText: value("searchText"),
      roleSetId: value("roleSetId"),
    })
    .prepare();

  for (const { before, after } of changes) {
    if (before) close.run({ id: before.id });
    if (!after) continue;
    const { id, name = null, email = null, roles } = after;
    const roleSetId = ensure(setIds, roles.join("\n"), () => Number(addSet.run({ roles }).lastInsertRowid));
    open.run({ id, name, email, roleSetId, searchText: [name, id, email].filter(Boolean).join("\n").toLowerCase() });
  }
  store
    .update(matrices)
    .set({ membersSince: stored.membersSince ?? now, membersChangedAt: now })
    .where(eq(matrices.id, stored.id))
    .run();
}

export function saveMembers(
  store: Store,
  actor: Actor,
  slug: string,
  listed: readonly Member[],
  { mode, source }: { mode: (typeof LOAD_MODES)[number]; source: string },
): MemberChange[] {
  return write(store, actor, ({ now, record }) => {
    const stored = requireMatrix(store, slug);
    const changes = planChanges(findMembers(store, stored), listed, mode);
    const counts = countChanges(changes);
    if (changes.length > 0) storeChanges(store, stored, changes, now);
    record("members.load", stored.id, { source, mode, ...counts, changes: changes.slice(0, MOST_LOGGED) });
    return changes;
  });
}

/** Without `after`, the member is removed. */
export function saveMember(
  store: Store,
  actor: Actor,
  slug: string,
  { id, after: given, isNew }: { id: string; after?: Member; isNew?: boolean },
): void {
  write(store, actor, ({ now, record }) => {
    const stored = requireMatrix(store, slug);
    const [before] = findMembers(store, stored, { id });
    if (before && isNew)
      throw new Refusal("conflict", {
        message: `There is already a member ${quote(id)}.`,
        remedy: "Use another id, or edit that member.",
      });
    if (!before) enforceLimit("members", countMembers(store, stored) + 1);
    const after = given && { ...given, roles: sortedRoles(given.roles) };
    if ((before && fingerprint(before)) === (after && fingerprint(after))) return;
    storeChanges(store, stored, [{ before, after }], now);
    record(after ? "member.save" : "member.remove", stored.id, { before, after });
  });
}
