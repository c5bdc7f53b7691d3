import { and, eq, gt, isNull, type SQL } from "drizzle-orm";
import type { Actor } from "../activity/actor";
import { accounts, matrixRoles, tokens } from "../db/schema";
import type { Store } from "../db/store";
import type { AccountRole } from "../permissions/roles";

/** An account that is not disabled, as it is at this moment, perhaps acting through one of its tokens. */
export interface Caller extends Actor {
  id: string;
  email: string;
  role: AccountRole | null;
  matrixRoles: Map<number, AccountRole>;
  token?: typeof tokens.$inferSelect;
}

export function listCallers(store: Store, filter?: SQL): Caller[] {
  const { id, name, email, role } = accounts;
  return store
    .select({ id, name, email, role })
    .from(accounts)
    .where(and(isNull(accounts.disabledAt), filter))
    .all()
    .map((account) => {
      const held = store.select().from(matrixRoles).where(eq(matrixRoles.userId, account.id)).all();
      return { ...account, matrixRoles: new Map(held.map(({ matrixId, role }) => [matrixId, role])) };
    });
}

export function findCaller(store: Store, id: string | null): Caller | undefined {
  return id === null ? undefined : listCallers(store, eq(accounts.id, id))[0];
}

/** The owner of the token that `which` selects, while the token lasts. */
export function findTokenCaller(store: Store, which: SQL, now = Date.now()): Caller | undefined {
  const token = store
    .select()
    .from(tokens)
    .where(and(which, gt(tokens.expiresAt, now)))
    .get();
  const owner = token && findCaller(store, token.userId);
  return owner && { ...owner, token, via: `token ${token.name}` };
}
