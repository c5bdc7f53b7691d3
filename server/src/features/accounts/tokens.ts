import { and, eq } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { accounts, matrices, tokens } from "../../platform/db/schema";
import type { TokenScope } from "../../platform/db/schema/account-roles";
import { storageProblem } from "../../platform/db/storage-problem";
import { DAY, MINUTE } from "../../platform/durations";
import { Refusal } from "../../platform/refusal";
import { newSecret, sha256 } from "../../platform/secrets";
import { digestOf } from "../activity/state-check";
import { write } from "../activity/write";
import { findMatrix, requireMatrix } from "../matrices/matrices";
import type { Caller } from "../permissions/caller";
import { requirePermission } from "../permissions/explain";
import { may } from "../permissions/may";
import { findTokenCaller } from "./caller";

/** An admin sees and revokes everyone's. */
const inReachOf = (caller: Caller) => (may(caller, "accounts:manage") ? undefined : eq(tokens.userId, caller.id));

export function listTokens(db: Db, caller: Caller) {
  const { id, name, scopes, createdAt, expiresAt, lastUsedAt } = tokens;
  return db
    .select({ id, name, scopes, createdAt, expiresAt, lastUsedAt, matrix: matrices.slug, ownerName: accounts.name })
    .from(tokens)
    .innerJoin(accounts, eq(accounts.id, tokens.userId))
    .leftJoin(matrices, eq(matrices.id, tokens.matrixId))
    .where(inReachOf(caller))
    .orderBy(id)
    .all();
}

/** Returns the secret, which is stored only as a hash. */
export function createToken(
  db: Db,
  caller: Caller,
  { name, scopes, matrix, days }: { name: string; scopes: TokenScope[]; matrix?: string; days: number },
): string {
  const secret = `rg_${newSecret()}`;
  write(db, caller, ({ now, record }) => {
    if (matrix !== undefined) requirePermission(caller, "matrix:read", findMatrix(db, matrix)?.id);
    const matrixId = matrix === undefined ? null : requireMatrix(db, matrix).id;
    db.insert(tokens)
      .values({
        userId: caller.id,
        name,
        scopes,
        matrixId,
        hash: sha256(secret),
        createdAt: now,
        expiresAt: now + days * DAY,
      })
      .run();
    record("token.create", null, { name, scopes, matrix, days, digest: digestOf(sha256(secret)) });
  });
  return secret;
}

export function revokeToken(db: Db, caller: Caller, id: number): void {
  write(db, caller, ({ record }) => {
    const token = db
      .delete(tokens)
      .where(and(eq(tokens.id, id), inReachOf(caller)))
      .returning()
      .get();
    if (!token)
      throw new Refusal("not-found", { message: "You have no such token.", remedy: "Choose one from the list." });
    record("token.revoke", null, { name: token.name, createdAt: token.createdAt });
  });
}

export function callerOfToken(db: Db, secret: string): Caller {
  const now = Date.now();
  const caller = findTokenCaller(db, eq(tokens.hash, sha256(secret)), now);
  if (!caller?.token) {
    throw new Refusal("signed-out", {
      message: "This token is unknown, expired or revoked.",
      remedy: "Make a new one in the dashboard, under Settings.",
    });
  }
  // To the minute, so that reading does not cost a write each time; and a full disk does not stop it.
  try {
    if (now - (caller.token.lastUsedAt ?? 0) > MINUTE)
      db.update(tokens).set({ lastUsedAt: now }).where(eq(tokens.id, caller.token.id)).run();
  } catch (error) {
    if (!storageProblem(error)) throw error;
  }
  return caller;
}
