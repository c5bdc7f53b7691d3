// Searches for a person. Unlike the members store, these also read the rows of past members.

import { and, type Column, eq, inArray, isNotNull, ne, or, type SQL, sql } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { accounts, links, members, usage } from "../../platform/db/schema";
import type { StoredMatrix } from "../matrices/store";

type NameAndEmail = { name: string | null; email: string | null };

/** Every name and email address that a member has had. */
export function listNamesAndEmails(db: Db, stored: StoredMatrix, id: string): NameAndEmail[] {
  return db
    .selectDistinct({ name: members.name, email: members.email })
    .from(members)
    .where(and(eq(members.matrixId, stored.id), eq(members.memberId, id)))
    .all();
}

/** The members, other than `id`, whose id, name or email contains one of the lower-case terms. */
export function findOtherMembersContaining(
  db: Db,
  stored: StoredMatrix,
  id: string,
  terms: readonly string[],
): (NameAndEmail & { id: string })[] {
  const hasTerm = sql`exists (select 1 from json_each(${JSON.stringify(terms)}) where instr(${members.searchText}, value))`;
  return db
    .select({ id: members.memberId, name: members.name, email: members.email })
    .from(members)
    .where(and(eq(members.matrixId, stored.id), hasTerm, ne(members.memberId, id)))
    .all();
}

/** The id of a member who has this id or one of these lower-case email addresses. */
export function findMemberId(db: Db, stored: StoredMatrix, id: string, emails: string[]): string | undefined {
  const isMatch = or(eq(members.memberId, id), inArray(sql`lower(${members.email})`, emails));
  return db
    .select()
    .from(members)
    .where(and(eq(members.matrixId, stored.id), isMatch))
    .get()?.memberId;
}

/** The names and email addresses of all dashboard accounts and invitations. */
export function listAccountNamesAndEmails(db: Db): string[] {
  return [
    ...db.select({ name: accounts.name, email: accounts.email }).from(accounts).all(),
    ...db.select({ email: links.email }).from(links).all(),
  ].flatMap(Object.values);
}

/** Whether one of the texts is the id of a location, as that of a personal workspace often is. */
export function isLocationId(db: Db, stored: StoredMatrix, texts: readonly string[]): boolean {
  const hasId = (column: Column): SQL =>
    sql`exists (select 1 from json_each(${JSON.stringify(texts.map((text) => `:${JSON.stringify(text)}`))}) where instr(${column}, value))`;
  return [
    db
      .select({ matrixId: members.matrixId })
      .from(members)
      .where(and(eq(members.matrixId, stored.id), isNotNull(members.scopedRoles), hasId(members.scopedRoles))),
    db
      .select({ matrixId: usage.matrixId })
      .from(usage)
      .where(and(eq(usage.matrixId, stored.id), ne(usage.scope, ""), hasId(usage.scope))),
  ].some((query) => query.get() !== undefined);
}
