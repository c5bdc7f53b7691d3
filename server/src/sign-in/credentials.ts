import { randomUUID } from "node:crypto";
import { and, eq } from "drizzle-orm";
import { credentials } from "../db/schema";
import type { Store } from "../db/store";
import { hashPassword, verifyPassword } from "./passwords";

const PROVIDERS = { password: "credential", sso: "oidc" } as const;
type Method = keyof typeof PROVIDERS;

const ofAccount = (userId: string, method: Method) =>
  and(eq(credentials.userId, userId), eq(credentials.providerId, PROVIDERS[method]));

function saveCredential(
  store: Store,
  userId: string,
  method: Method,
  fields: { accountId: string; password?: string },
): void {
  const now = new Date();
  store.delete(credentials).where(ofAccount(userId, method)).run();
  store
    .insert(credentials)
    .values({ id: randomUUID(), userId, providerId: PROVIDERS[method], createdAt: now, updatedAt: now, ...fields })
    .run();
}

export function signsInWith(store: Store, userId: string, method: Method): boolean {
  return store.select().from(credentials).where(ofAccount(userId, method)).get() !== undefined;
}

export function savePasswordHash(store: Store, userId: string, password: string): void {
  saveCredential(store, userId, "password", { accountId: userId, password });
}

/** It takes as long without an account, so that the time does not tell which addresses have one. */
export async function passwordMatches(store: Store, userId: string | undefined, password: string): Promise<boolean> {
  const hash = store
    .select()
    .from(credentials)
    .where(ofAccount(userId ?? "", "password"))
    .get()?.password;
  if (hash) return verifyPassword(hash, password);
  await hashPassword(password);
  return false;
}

export function saveSsoSubject(store: Store, userId: string, subject: string): void {
  saveCredential(store, userId, "sso", { accountId: subject });
}

export function ownerOfSsoSubject(store: Store, subject: string): string | undefined {
  const ofSubject = and(eq(credentials.providerId, PROVIDERS.sso), eq(credentials.accountId, subject));
  return store.select().from(credentials).where(ofSubject).get()?.userId;
}
