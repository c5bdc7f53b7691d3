import { randomUUID } from "node:crypto";
import { and, eq } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { credentials } from "../../platform/db/schema";

/** The values of the `provider_id` column. */
const PROVIDERS = { password: "credential", sso: "oidc" } as const;
type CredentialKind = keyof typeof PROVIDERS;

const ofAccount = (userId: string, kind: CredentialKind) =>
  and(eq(credentials.userId, userId), eq(credentials.providerId, PROVIDERS[kind]));

function saveCredential(
  db: Db,
  userId: string,
  kind: CredentialKind,
  fields: { accountId: string; password?: string },
): void {
  const now = new Date();
  db.delete(credentials).where(ofAccount(userId, kind)).run();
  db.insert(credentials)
    .values({ id: randomUUID(), userId, providerId: PROVIDERS[kind], createdAt: now, updatedAt: now, ...fields })
    .run();
}

export function signsInWith(db: Db, userId: string, kind: CredentialKind): boolean {
  return db.select().from(credentials).where(ofAccount(userId, kind)).get() !== undefined;
}

export function savePasswordHash(db: Db, userId: string, hash: string): void {
  saveCredential(db, userId, "password", { accountId: userId, password: hash });
}

export function findPasswordHash(db: Db, userId: string): string | undefined {
  return db.select().from(credentials).where(ofAccount(userId, "password")).get()?.password ?? undefined;
}

export function saveSsoSubject(db: Db, userId: string, subject: string): void {
  saveCredential(db, userId, "sso", { accountId: subject });
}

export function findSsoSubjectOwner(db: Db, subject: string): string | undefined {
  const ofSubject = and(eq(credentials.providerId, PROVIDERS.sso), eq(credentials.accountId, subject));
  return db.select().from(credentials).where(ofSubject).get()?.userId;
}
