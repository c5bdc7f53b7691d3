import { randomUUID } from "node:crypto";
import { hashPassword } from "better-auth/crypto";
import { write } from "../activity/write";
import { accounts, credentials } from "../db/schema";
import type { Store } from "../db/store";
import { Refusal } from "../refusal";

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
): Promise<void> {
  const passwordHash = await hashPassword(password);
  const id = randomUUID();
  write(store, { id, name }, ({ now, record }) => {
    // Checked inside the transaction, so that two requests at once make one admin.
    requireSetupPending(store);
    const stamps = { createdAt: new Date(now), updatedAt: new Date(now) };
    store
      .insert(accounts)
      .values({ id, name, email: email.toLowerCase(), emailVerified: false, ...stamps })
      .run();
    store
      .insert(credentials)
      .values({
        id: randomUUID(),
        userId: id,
        accountId: id,
        providerId: "credential",
        password: passwordHash,
        ...stamps,
      })
      .run();
    record("account.create", null, { email });
  });
}
