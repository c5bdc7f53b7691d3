import type { Db } from "../../platform/db/connection";
import { Refusal } from "../../platform/refusal";
import { type AccountRow, findAccountByEmail } from "../accounts/account-store";
import { acceptLink } from "../accounts/links";
import { passwordMatches } from "../accounts/passwords";
import { consumeCode } from "../accounts/second-factor";
import { hasSecondFactor } from "../accounts/second-factor-store";
import { type Actor, ANONYMOUS_ACTOR } from "../activity/actor";
import { recordAlone } from "../activity/write";
import type { Caller } from "../permissions/caller";
import { rateLimiterOf } from "./rate-limiter";

/** The email that was typed is not logged, because people sometimes type their password in that field. */
export function recordFailedSignIn(db: Db, actor: Actor | undefined, reason: string, address: string): void {
  recordAlone(db, actor ?? ANONYMOUS_ACTOR, "refusal.sign-in", null, { reason, address });
}

/** Checks the credentials of a sign-in from the network `address`. Returns undefined if only the two-factor code is missing. */
export async function authenticate(
  db: Db,
  { email, password, code }: { email: string; password: string; code?: string },
  address: string,
): Promise<{ account: AccountRow; method: "password" | "password and code" } | undefined> {
  const markSuccess = rateLimiterOf(db).beginAttempt({ email, address });
  const isCorrect = await passwordMatches(db, findAccountByEmail(db, email)?.id, password);
  // Read the account again: it may have been disabled while the password was being hashed.
  const account = findAccountByEmail(db, email);
  const refuse = (message: string, remedy: string): never => {
    recordFailedSignIn(db, account, message, address);
    throw new Refusal("signed-out", { message, remedy });
  };

  if (!account || !isCorrect) return refuse("The email or the password is wrong.", "Check both and try again.");
  if (account.disabledAt !== null) return refuse("This account is disabled.", "Ask an admin to enable it.");
  const needsCode = hasSecondFactor(db, account.id);
  if (needsCode && code && !consumeCode(db, account.id, code))
    return refuse("The code is wrong, or has been used.", "Enter the next one from your app, or a recovery code.");
  markSuccess();
  if (needsCode && !code) return undefined;
  return { account, method: needsCode ? "password and code" : "password" };
}

/** Accepts an invitation or a reset link, and lifts any lockout that failed sign-ins have put on the account. */
export async function authenticateWithLink(
  db: Db,
  input: { secret: string; name?: string; password: string },
): Promise<AccountRow> {
  const account = await acceptLink(db, input);
  rateLimiterOf(db).reset(account.email);
  return account;
}

/** Call this before changing how an account signs in, so that an unattended browser is not enough to take it over. */
export async function confirmPassword(db: Db, caller: Caller, password: string, address: string): Promise<void> {
  const markSuccess = rateLimiterOf(db).beginAttempt({ email: caller.email, address });
  if (await passwordMatches(db, caller.id, password)) return markSuccess();
  throw new Refusal("forbidden", { message: "The password is wrong.", remedy: "Enter the one that you sign in with." });
}
