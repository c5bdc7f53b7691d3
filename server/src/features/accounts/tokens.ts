import type { TokenScope } from "../../platform/account-roles";
import type { Db } from "../../platform/db/connection";
import { storageProblem } from "../../platform/db/storage-problem";
import { DAY, MINUTE } from "../../platform/durations";
import { Refusal } from "../../platform/refusal";
import { newSecret, sha256 } from "../../platform/secrets";
import { digestOf } from "../activity/state-check";
import { write } from "../activity/write";
import { matrixLookup } from "../matrices/matrix-lookup";
import { findMatrix, requireMatrix } from "../matrices/store";
import type { Caller } from "../permissions/caller";
import { requirePermission } from "../permissions/explain";
import { may } from "../permissions/may";
import { requireAccount } from "./accounts";
import { findCallerByTokenHash } from "./caller";
import { deleteToken, findToken, insertToken, listTokens, setLastUsedAt, type TokenRow } from "./token-store";

type TokenSummary = Omit<TokenRow, "userId" | "hash" | "matrixId"> & { matrix: string | null; ownerName: string };

/** An admin manages everyone's tokens, and others only their own. */
const mayManage = (caller: Caller, token: TokenRow): boolean =>
  token.userId === caller.id || may(caller, "accounts:manage");

export function listTokenSummaries(db: Db, caller: Caller): TokenSummary[] {
  const matrixOf = matrixLookup(db);
  return listTokens(db)
    .filter((token) => mayManage(caller, token))
    .map(({ id, name, scopes, createdAt, expiresAt, lastUsedAt, matrixId, userId }) => ({
      id,
      name,
      scopes,
      createdAt,
      expiresAt,
      lastUsedAt,
      matrix: matrixOf(matrixId)?.slug ?? null,
      ownerName: requireAccount(db, userId).name,
    }));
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
    const [hash, expiresAt] = [sha256(secret), now + days * DAY];
    insertToken(db, { userId: caller.id, name, scopes, matrixId, hash, createdAt: now, expiresAt });
    record("token.create", null, { name, scopes, matrix, days, digest: digestOf(hash) });
  });
  return secret;
}

export function revokeToken(db: Db, caller: Caller, id: number): void {
  write(db, caller, ({ record }) => {
    const token = findToken(db, id);
    if (!token || !mayManage(caller, token))
      throw new Refusal("not-found", { message: "You have no such token.", remedy: "Choose one from the list." });
    deleteToken(db, id);
    record("token.revoke", null, { name: token.name, createdAt: token.createdAt });
  });
}

export function authenticateToken(db: Db, secret: string): Caller {
  const now = Date.now();
  const caller = findCallerByTokenHash(db, sha256(secret), now);
  if (!caller?.token) {
    throw new Refusal("signed-out", {
      message: "This token is unknown, expired or revoked.",
      remedy: "Make a new one in the dashboard, under Settings.",
    });
  }
  // Update the time of last use at most once a minute, so that not every request costs a write.
  try {
    if (now - (caller.token.lastUsedAt ?? 0) > MINUTE) setLastUsedAt(db, caller.token.id, now);
  } catch (error) {
    // A full disk must not stop read requests.
    if (!storageProblem(error)) throw error;
  }
  return caller;
}
