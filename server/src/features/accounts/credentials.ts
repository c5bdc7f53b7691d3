import { randomUUID } from "node:crypto";
import { and, eq } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { credentials } from "../../platform/db/schema";
import { hashPassword, verifyPassword } from "./passwords";

const PROVIDERS = { password: "credential", sso: "oidc" } as const;
type Method = keyof typeof PROVIDERS;

const ofAccount = (userId: string, method: Method) =>
  and(eq(credentials.userId, userId), eq(credentials.providerId, PROVIDERS[method]));

function saveCredential(
  db: Db,
  userId: string,
  method: Method,
  fields: { accountId: string; password?: string },
): void {
  const now = new Date();
  db.delete(credentials).where(ofAccount(userId, method)).run();
  db.insert(credentials)
    .values({ id: randomUUID(), userId, providerId: PROVIDERS[method], createdAt: now, updatedAt: now, ...fields })
    .run();
}

export function signsInWith(db: Db, userId: string, method: Method): boolean {
  return db.select().from(credentials).where(ofAccount(userId, method)).get() !== undefined;
}

export function savePasswordHash(db: Db, userId: string, password: string): void {
  saveCredential(db, userId, "password", { accountId: userId, password });
}

/** It takes as long without an account, so that the time does not tell which addresses have one. */
export async function passwordMatches(db: Db, userId: string | undefined, password: string): Promise<boolean> {
  const hash = db
    .select()
    .from(credentials)
    .where(ofAccount(userId ?? "", "password"))
    .get()?.password;
  if (hash) return verifyPassword(hash, password);
  await hashPassword(password);
  return false;
}

export function saveSsoSubject(db: Db, userId: string, subject: string): void {
  saveCredential(db, userId, "sso", { accountId: subject });
}

export function ownerOfSsoSubject(db: Db, subject: string): string | undefined {
  const ofSubject = and(eq(credentials.providerId, PROVIDERS.sso), eq(credentials.accountId, subject));
  return db.select().from(credentials).where(ofSubject).get()?.userId;
}
