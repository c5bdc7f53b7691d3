import { timingSafeEqual } from "hono/utils/buffer";
import type { Db } from "../../platform/db/connection";
import { Refusal } from "../../platform/refusal";
import { type AccountRow, hasAnyAccount } from "../accounts/account-store";
import { createAccount } from "../accounts/accounts";
import { savePasswordHash } from "../accounts/credential-store";
import { hashPassword } from "../accounts/passwords";
import { transact } from "../activity/write";

export function needsSetup(db: Db): boolean {
  return !hasAnyAccount(db);
}

function requireSetupPending(db: Db): void {
  if (!needsSetup(db))
    throw new Refusal("forbidden", { message: "The first admin already exists.", remedy: "Sign in instead." });
}

/** `token` comes from the set-up link, and must match the `setupToken` that the server printed at start-up. */
export async function createFirstAdmin(
  db: Db,
  { token, name, email, password }: { token: string; name: string; email: string; password: string },
  setupToken: string,
): Promise<AccountRow> {
  requireSetupPending(db);
  if (!(await timingSafeEqual(token, setupToken))) {
    throw new Refusal("forbidden", {
      message: "This set-up link is not valid.",
      remedy: "Open the link that the server printed when it last started.",
    });
  }
  const hash = await hashPassword(password);
  return transact(db, () => {
    // Check again inside the transaction, so that two simultaneous requests create only one admin.
    requireSetupPending(db);
    const admin = { name, email, roles: { role: "admin" as const, matrices: [] }, origin: "the set-up link" };
    return createAccount(db, admin, (id) => savePasswordHash(db, id, hash));
  });
}
