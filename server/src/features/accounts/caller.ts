import type { Db } from "../../platform/db/connection";
import type { Caller } from "../permissions/caller";
import { type AccountRow, findAccount, listEnabledAccounts, listMatrixRoles } from "./account-store";
import { findToken, findTokenByHash, type TokenRow } from "./token-store";

function toCaller(db: Db, { id, name, email, role }: AccountRow): Caller {
  const matrixRoles = new Map(listMatrixRoles(db, id).map((held) => [held.matrixId, held.role]));
  return { id, name, email, role, matrixRoles };
}

/** Every enabled account, with its roles. */
export function listCallers(db: Db): Caller[] {
  return listEnabledAccounts(db).map((account) => toCaller(db, account));
}

/** Undefined if the account is unknown or disabled. */
export function findCaller(db: Db, id: string | null): Caller | undefined {
  const account = id === null ? undefined : findAccount(db, id);
  return account?.disabledAt === null ? toCaller(db, account) : undefined;
}

function tokenCaller(db: Db, token: TokenRow | undefined, now: number): Caller | undefined {
  if (!token || token.expiresAt <= now) return undefined;
  const owner = findCaller(db, token.userId);
  return owner && { ...owner, token, via: `token ${token.name}` };
}

/** The token's owner, acting through the token. Undefined if the token has expired or been revoked. */
export function findCallerByTokenId(db: Db, tokenId: number, now: number): Caller | undefined {
  return tokenCaller(db, findToken(db, tokenId), now);
}

export function findCallerByTokenHash(db: Db, hash: string, now: number): Caller | undefined {
  return tokenCaller(db, findTokenByHash(db, hash), now);
}
