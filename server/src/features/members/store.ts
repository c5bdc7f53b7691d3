import type { Location } from "@rolegrid/shared/access/locations";
import { ensure, sumOf } from "@rolegrid/shared/collections";
import { heldRolesOf, type Member, roleSetKey } from "@rolegrid/shared/members/member";
import type { Column } from "drizzle-orm";
import { and, count, eq, isNull, type SQL, sql } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { members, roleSets } from "../../platform/db/schema";
import type { StoredMatrix } from "../matrices/store";
import type { MemberChange } from "./member-changes";
import { inForce } from "./revision-store";
import { roleSetsOf } from "./role-set-store";

export interface MemberFilter {
  /** Part of a name, id or email, in any case. */
  text?: string;
  id?: string;
  roleSets?: readonly number[];
  /** Members who have an assignment in force in this location, or inside it. */
  location?: Location;
  at?: number;
}

/** Everything that makes up a `Member`. A query that selects these joins `roleSets`, and maps its rows with `toMember`. */
export const memberColumns = {
  id: members.memberId,
  name: members.name,
  email: members.email,
  roles: roleSets.roles,
  scopedRoles: members.scopedRoles,
};

type MemberRow = Pick<Member, "id" | "roles"> & Record<"name" | "email" | "scopedRoles", string | null>;

export function toMember({ id, name, email, roles, scopedRoles }: MemberRow): Member {
  const member: Member = { id, name: name ?? undefined, email: email ?? undefined, roles };
  if (scopedRoles) member.scopedRoles = JSON.parse(scopedRoles);
  return member;
}

/** Every member is in the global location, so `{}` gives no condition. */
function hasAssignmentIn(location: Location, now: number): SQL | undefined {
  const ids = Object.entries(location);
  if (ids.length === 0) return undefined;
  const isHere = ids.map(
    ([key, id]) =>
      sql`exists (select 1 from json_each(held.value, '$.scope') as part where part.key = ${key} and part.value = ${id})`,
  );
  const hasNotEnded = sql`coalesce(unixepoch(held.value ->> 'until', 'subsec') > ${now / 1000}, true)`;
  return and(
    // A search of the text rules out most rows before their JSON is parsed.
    ...ids.map(([, id]) => sql`instr(${members.scopedRoles}, ${JSON.stringify(id)}) > 0`),
    sql`exists (select 1 from json_each(${members.scopedRoles}) as held where ${and(hasNotEnded, ...isHere)})`,
  );
}

function matching(stored: StoredMatrix, { text, id, roleSets: setIds, location, at }: MemberFilter): SQL | undefined {
  return and(
    inForce(stored, at),
    id === undefined ? undefined : eq(members.memberId, id),
    text ? sql`instr(${members.searchText}, ${text.toLowerCase()}) > 0` : undefined,
    // As one JSON value, because there can be more ids than SQLite takes parameters.
    setIds && sql`${members.roleSetId} in (select value from json_each(${JSON.stringify(setIds)}))`,
    location && hasAssignmentIn(location, at ?? Date.now()),
  );
}

export function countMembers(db: Db, stored: StoredMatrix, filter: MemberFilter = {}): number {
  if (filter.roleSets && !filter.text && !filter.location && filter.id === undefined) {
    // Adding up the cached sizes of the role sets avoids a scan of all members after each click in the grid.
    const wanted = new Set(filter.roleSets);
    return sumOf(roleSetsOf(db, stored, filter.at), ({ id, size }) => (wanted.has(id) ? size : 0));
  }
  return db.select({ total: count() }).from(members).where(matching(stored, filter)).get()?.total ?? 0;
}

/** Sorted by name. Without `page`, it returns every match. */
export function findMembers(
  db: Db,
  stored: StoredMatrix,
  filter: MemberFilter = {},
  page?: { offset: number; limit: number },
): Member[] {
  const query = db
    .select(memberColumns)
    .from(members)
    .innerJoin(roleSets, eq(roleSets.id, members.roleSetId))
    .where(matching(stored, filter))
    .orderBy(members.searchText);
  return (page ? query.limit(page.limit).offset(page.offset) : query).all().map(toMember);
}

/** A subquery for another feature's SQL: the roles, as a JSON array, that a member held at a time. Null for a non-member. */
export function rolesHeldAt(stored: StoredMatrix, memberId: Column, at: Column): SQL<string | null> {
  return sql`(select role_sets.roles from members join role_sets on role_sets.id = members.role_set_id
    where ${and(eq(members.memberId, memberId), inForce(stored, at))})`;
}

/** Like `rolesHeldAt`, for the scoped and expiring assignments. Null if there were none. */
export function scopedRolesHeldAt(stored: StoredMatrix, memberId: Column, at: Column): SQL<string | null> {
  // SQLite evaluates the first test once, which saves a matrix without scopes a look-up for each row.
  return sql`iif(exists (select 1 from role_sets where role_sets.matrix_id = ${stored.id} and role_sets.scoped_roles <> '[]'),
    (select members.scoped_roles from members where ${and(eq(members.memberId, memberId), inForce(stored, at))}), null)`;
}

/**
 * Returns a function that stores one change under a revision: it closes the member's current row and inserts the new
 * one.
 */
export function changeWriter(db: Db, stored: StoredMatrix, revision: number): (change: MemberChange) => void {
  const value = sql.placeholder;
  const setIds = new Map<string, number>();
  // The update changes nothing. It only makes SQLite return the id of a set that already exists.
  const saveSet = db
    .insert(roleSets)
    .values({ matrixId: stored.id, roles: value("roles"), scopedRoles: value("scopedRoles") })
    .onConflictDoUpdate({
      target: [roleSets.matrixId, roleSets.roles, roleSets.scopedRoles],
      set: { matrixId: stored.id },
    })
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
      scopedRoles: value("scopedRoles"),
    })
    .prepare();

  return ({ before, after }) => {
    if (before) close.run({ id: before.id });
    if (!after) return;
    const { id, name = null, email = null } = after;
    const held = heldRolesOf(after);
    const roleSetId = ensure(setIds, roleSetKey(held), () => saveSet.get({ scopedRoles: [], ...held }).id);
    const scopedRoles = after.scopedRoles ? JSON.stringify(after.scopedRoles) : null;
    open.run({
      id,
      name,
      email,
      roleSetId,
      scopedRoles,
      searchText: [name, id, email].filter(Boolean).join("\n").toLowerCase(),
    });
  };
}
