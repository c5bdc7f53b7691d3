import { sumOf } from "@rolegrid/shared/collections";
import type { Member } from "@rolegrid/shared/members/member";
import { and, count, eq, type SQL, sql } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { members, roleSets } from "../../platform/db/schema";
import type { StoredMatrix } from "../matrices/matrices";
import { inForce } from "./revisions";
import { roleSetsOf } from "./role-sets";

export interface MemberFilter {
  /** Part of a name, id or email, in any case. */
  text?: string;
  id?: string;
  roleSets?: readonly number[];
  at?: number;
}

function matching(stored: StoredMatrix, { text, id, roleSets: setIds, at }: MemberFilter): SQL | undefined {
  return and(
    inForce(stored, at),
    id === undefined ? undefined : eq(members.memberId, id),
    text ? sql`instr(${members.searchText}, ${text.toLowerCase()}) > 0` : undefined,
    // As one JSON value, because there can be more ids than SQLite takes parameters.
    setIds && sql`${members.roleSetId} in (select value from json_each(${JSON.stringify(setIds)}))`,
  );
}

export function countMembers(db: Db, stored: StoredMatrix, filter: MemberFilter = {}): number {
  if (filter.roleSets && !filter.text && filter.id === undefined) {
    // Their sizes are known, which spares a pass over all members after each click in the grid.
    const wanted = new Set(filter.roleSets);
    return sumOf(roleSetsOf(db, stored, filter.at), ({ id, size }) => (wanted.has(id) ? size : 0));
  }
  return db.select({ total: count() }).from(members).where(matching(stored, filter)).get()?.total ?? 0;
}

/** In order of name. Without a page, all of them. */
export function findMembers(
  db: Db,
  stored: StoredMatrix,
  filter: MemberFilter = {},
  page?: { offset: number; limit: number },
): Member[] {
  const query = db
    .select({ id: members.memberId, name: members.name, email: members.email, roles: roleSets.roles })
    .from(members)
    .innerJoin(roleSets, eq(roleSets.id, members.roleSetId))
    .where(matching(stored, filter))
    .orderBy(members.searchText);
  return (page ? query.limit(page.limit).offset(page.offset) : query)
    .all()
    .map(({ id, name, email, roles }) => ({ id, name: name ?? undefined, email: email ?? undefined, roles }));
}
