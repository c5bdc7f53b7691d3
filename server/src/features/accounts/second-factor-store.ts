import { eq } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { secondFactors } from "../../platform/db/schema";

type SecondFactor = typeof secondFactors.$inferSelect;

export function findSecondFactor(db: Db, accountId: string): SecondFactor | undefined {
  return db.select().from(secondFactors).where(eq(secondFactors.userId, accountId)).get();
}

/** False until a first code has confirmed the enrolment. */
export function hasSecondFactor(db: Db, accountId: string): boolean {
  return (findSecondFactor(db, accountId)?.lastStep ?? null) !== null;
}

export function insertSecondFactor(db: Db, accountId: string, secret: string): void {
  db.insert(secondFactors).values({ userId: accountId, secret, recoveryHashes: [] }).run();
}

export function updateSecondFactor(
  db: Db,
  accountId: string,
  fields: Partial<Pick<SecondFactor, "lastStep" | "recoveryHashes">>,
): void {
  db.update(secondFactors).set(fields).where(eq(secondFactors.userId, accountId)).run();
}

export function deleteSecondFactor(db: Db, accountId: string): void {
  db.delete(secondFactors).where(eq(secondFactors.userId, accountId)).run();
}
