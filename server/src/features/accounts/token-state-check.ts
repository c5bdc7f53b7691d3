import { quote } from "@rolegrid/shared/text/words";
import { eq } from "drizzle-orm";
import type { Db } from "../../platform/db/connection";
import { matrices, tokens } from "../../platform/db/schema";
import { DAY } from "../../platform/durations";
import {
  comparableText,
  digestOf,
  type Fact,
  loggedEntries,
  type StateComparison,
  timeText,
} from "../activity/state-check";
import { findAccountByEmail } from "./accounts";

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

interface Details extends Pick<TokenState, "name" | "scopes" | "digest"> {
  matrix?: string;
  days: number;
  /** Of the token that was revoked. Release 0.1.0 logged only its name. */
  createdAt?: number;
  /** Of the account that was disabled. */
  email: string;
}

const factOf = ({ userId, name, scopes, matrix, createdAt, expiresAt, digest }: TokenState): Fact => ({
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
  const isGone = (token: TokenState): boolean => stored.every(({ createdAt }) => createdAt !== token.createdAt);
  const actions = ["token.create", "token.revoke", "account.disable"];
  for (const { action, at, actorId, details } of loggedEntries<Details>(db, actions)) {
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
      // Where several share the name, any one that is gone accounts for the entry.
      const revoked = candidates.find(isGone) ?? candidates[0];
      if (revoked) unrevoked.splice(unrevoked.indexOf(revoked), 1);
    }
  }
  return unrevoked.filter((token) => !ofDisabledAccounts.has(token));
}

export function compareTokens(db: Db): StateComparison {
  const stored = db
    .select({ token: tokens, matrix: matrices.slug })
    .from(tokens)
    .leftJoin(matrices, eq(matrices.id, tokens.matrixId))
    .orderBy(tokens.id)
    .all()
    .map(({ token, matrix }) => ({ ...token, matrix, digest: digestOf(token.hash) }));
  return { stored: stored.map(factOf), logged: loggedTokens(db, stored).map(factOf), mayBeMissing: true };
}
