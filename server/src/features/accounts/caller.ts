import { and, eq, gt, isNull, type SQL } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { accounts, matrixRoles, tokens } from "../../platform/db/schema";
import type { Caller } from "../permissions/caller";

export function listCallers(db: Db, filter?: SQL): Caller[] {
  const { id, name, email, role } = accounts;
  return db
    .select({ id, name, email, role })
    .from(accounts)
    .where(and(isNull(accounts.disabledAt), filter))
    .all()
    .map((account) => {
      const held = db.select().from(matrixRoles).where(eq(matrixRoles.userId, account.id)).all();
      return { ...account, matrixRoles: new Map(held.map(({ matrixId, role }) => [matrixId, role])) };
    });
}

export function findCaller(db: Db, id: string | null): Caller | undefined {
  return id === null ? undefined : listCallers(db, eq(accounts.id, id))[0];
}

/** The owner of the token that `which` selects, while the token lasts. */
export function findTokenCaller(db: Db, which: SQL, now = Date.now()): Caller | undefined {
  const token = db
    .select()
    .from(tokens)
    .where(and(which, gt(tokens.expiresAt, now)))
    .get();
  const owner = token && findCaller(db, token.userId);
  return owner && { ...owner, token, via: `token ${token.name}` };
}
