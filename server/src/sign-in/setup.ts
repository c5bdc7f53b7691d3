import { type AccountRow, createAccount } from "../accounts/accounts";
import { transact } from "../activity/write";
import { accounts } from "../db/schema";
import type { Store } from "../db/store";
import { Refusal } from "../refusal";
import { savePasswordHash } from "./credentials";
import { hashPassword } from "./passwords";

export function needsSetup(store: Store): boolean {
  return store.select({ id: accounts.id }).from(accounts).limit(1).get() === undefined;
}

export function requireSetupPending(store: Store): void {
  if (!needsSetup(store))
    throw new Refusal("forbidden", { message: "The first admin already exists.", remedy: "Sign in instead." });
}

export async function createFirstAdmin(
  store: Store,
  { name, email, password }: { name: string; email: string; password: string },
): Promise<AccountRow> {
  const hash = await hashPassword(password);
  return transact(store, () => {
    // Checked inside the transaction, so that two requests at once make one admin.
    requireSetupPending(store);
    const admin = { name, email, roles: { role: "admin" as const, matrices: [] }, origin: "the set-up link" };
    return createAccount(store, admin, (id) => savePasswordHash(store, id, hash));
  });
}
