import { quote } from "@rolegrid/shared/text/words";
import type { Db } from "../../platform/db/connection";
import { DAY } from "../../platform/durations";
import { comparableText, digestOf, type StateComparison, type StateSnapshot, timeText } from "../activity/state-check";
import { readEntries } from "../activity/store";
import { matrixLookup } from "../matrices/matrix-lookup";
import { findAccountByEmail } from "./account-store";
import { listTokens } from "./token-store";

interface TokenState {
  userId: string | null;
  name: string;
  scopes: string[];
  matrix: string | null;
  createdAt: number;
  expiresAt: number;
  /** Release 0.1.0 did not log it. */
  digest?: string;
}

const snapshotOf = ({ userId, name, scopes, matrix, createdAt, expiresAt, digest }: TokenState): StateSnapshot => ({
  label: `The token ${quote(comparableText(name))} of ${timeText(createdAt)}`,
  fields: {
    "owner's account": userId,
    "the list of scopes": scopes,
    matrix,
    expiry: timeText(expiresAt),
    "the digest of its secret": digest,
  },
});

function loggedTokens(db: Db, stored: TokenState[]): TokenState[] {
  const unrevoked: TokenState[] = [];
  const ofDisabledAccounts = new Set<TokenState>();
  const isDeleted = (token: TokenState): boolean => stored.every(({ createdAt }) => createdAt !== token.createdAt);
  const actions = ["token.create", "token.revoke", "account.disable"] as const;
  for (const { action, at, actorId, details } of readEntries(db, actions)) {
    if (action === "token.create") {
      const { matrix = null, days } = details;
      unrevoked.push({ ...details, userId: actorId, matrix, createdAt: at, expiresAt: at + days * DAY });
    } else if (action === "account.disable") {
      const owner = findAccountByEmail(db, details.email)?.id;
      for (const token of unrevoked) if (token.userId === owner) ofDisabledAccounts.add(token);
    } else {
      const candidates = unrevoked.filter(
        ({ name, createdAt }) =>
          comparableText(name) === comparableText(details.name) && createdAt === (details.createdAt ?? createdAt),
      );
      // Release 0.1.0 logged only the name of a revoked token. If several have that name, assume it was a deleted one.
      const revoked = candidates.find(isDeleted) ?? candidates[0];
      if (revoked) unrevoked.splice(unrevoked.indexOf(revoked), 1);
    }
  }
  return unrevoked.filter((token) => !ofDisabledAccounts.has(token));
}

export function compareTokens(db: Db): StateComparison {
  const matrixOf = matrixLookup(db);
  const stored = listTokens(db).map((token) => ({
    ...token,
    matrix: matrixOf(token.matrixId)?.slug ?? null,
    digest: digestOf(token.hash),
  }));
  return { stored: stored.map(snapshotOf), logged: loggedTokens(db, stored).map(snapshotOf), mayBeMissing: true };
}
