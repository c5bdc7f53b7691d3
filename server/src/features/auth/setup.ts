import type { Db } from "../../platform/db/connection";
import { accounts } from "../../platform/db/schema";
import { Refusal } from "../../platform/refusal";
import { type AccountRow, createAccount } from "../accounts/accounts";
import { savePasswordHash } from "../accounts/credentials";
import { hashPassword } from "../accounts/passwords";
import { transact } from "../activity/write";

export function needsSetup(db: Db): boolean {
  return db.select({ id: accounts.id }).from(accounts).limit(1).get() === undefined;
}

export function requireSetupPending(db: Db): void {
  if (!needsSetup(db))
    throw new Refusal("forbidden", { message: "The first admin already exists.", remedy: "Sign in instead." });
}

export async function createFirstAdmin(
  db: Db,
  { name, email, password }: { name: string; email: string; password: string },
): Promise<AccountRow> {
  const hash = await hashPassword(password);
  return transact(db, () => {
    // Checked inside the transaction, so that two requests at once make one admin.
    requireSetupPending(db);
    const admin = { name, email, roles: { role: "admin" as const, matrices: [] }, origin: "the set-up link" };
    return createAccount(db, admin, (id) => savePasswordHash(db, id, hash));
  });
}
