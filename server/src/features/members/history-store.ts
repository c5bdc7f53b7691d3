import type { Member } from "@rolegrid/shared/members/member";
import { and, eq, gte, lte, or } from "drizzle-orm";
import { alias } from "drizzle-orm/sqlite-core";
import type { Db } from "../../platform/db/connection";
import { memberRevisions, members, roleSets } from "../../platform/db/schema";
import type { StoredMatrix } from "../matrices/store";
import { listCompleteRevisions } from "./revision-store";
import { memberColumns, toMember } from "./store";

/** One state of a member, from one revision until another. */
export interface MemberState {
  member: Member;
  since: number;
  until?: number;
}

/** Every member state that began or ended in this revision or later, oldest first. An unfinished load is left out. */
export function listMemberStates(db: Db, stored: StoredMatrix, revision: number): MemberState[] {
  const newest = listCompleteRevisions(db, stored).at(-1) ?? 0;
  const { since, until } = members;
  return db
    .select({ ...memberColumns, since, until })
    .from(members)
    .innerJoin(roleSets, eq(roleSets.id, members.roleSetId))
    .where(and(eq(members.matrixId, stored.id), lte(since, newest), or(gte(since, revision), gte(until, revision))))
    .orderBy(members.id)
    .all()
    .map((row) => ({
      member: toMember(row),
      since: row.since,
      until: row.until !== null && row.until <= newest ? row.until : undefined,
    }));
}

/** The states that one member has had, oldest first. `since` and `until` are times, not revisions. */
export function listRolePeriods(
  db: Db,
  stored: StoredMatrix,
  id: string,
): { member: Member; since: number | null; until: number | null }[] {
  const [opened, closed] = [alias(memberRevisions, "opened"), alias(memberRevisions, "closed")];
  return db
    .select({ ...memberColumns, since: opened.at, until: closed.at })
    .from(members)
    .innerJoin(roleSets, eq(roleSets.id, members.roleSetId))
    .innerJoin(opened, eq(opened.id, members.since))
    .leftJoin(closed, eq(closed.id, members.until))
    .where(and(eq(members.matrixId, stored.id), eq(members.memberId, id)))
    .orderBy(members.id)
    .all()
    .map((row) => ({ member: toMember(row), since: row.since, until: row.until }));
}
