import type { Context } from "hono";
import { clientAddress } from "../../platform/http/client-address";
import type { AppEnv } from "../../platform/http/routing";
import { Refusal } from "../../platform/refusal";
import { type AccountRow, findAccountByEmail } from "../accounts/accounts";
import { passwordMatches } from "../accounts/credentials";
import { hasSecondFactor, spendCode } from "../accounts/second-factor";
import { type Actor, NOBODY } from "../activity/actor";
import { recordAlone } from "../activity/write";
import { attemptsOf } from "./attempts";
import { openSession } from "./sessions";

type Method = "password" | "password and code" | "link" | "single sign-on";

export async function signInAs(context: Context<AppEnv>, account: AccountRow, method: Method): Promise<void> {
  // The identity provider is asked again each day, so that leaving a group there takes effect here.
  await openSession(context, account.id, method === "single sign-on");
  recordAlone(context.var.db, account, "account.sign-in", null, { method, address: clientAddress(context) });
}

/** What was typed stays out of the log: people do type their password in the email field. */
export function recordFailedSignIn(context: Context<AppEnv>, actor: Actor | undefined, reason: string): void {
  const details = { reason, address: clientAddress(context) };
  recordAlone(context.var.db, actor ?? NOBODY, "refusal.sign-in", null, details);
}

/** Undefined when the password is right and a code must follow. */
export async function signInWithPassword(
  context: Context<AppEnv>,
  { email, password, code }: { email: string; password: string; code?: string },
): Promise<AccountRow | undefined> {
  const { db } = context.var;
  const succeed = attemptsOf(db).begin({ email, address: clientAddress(context) });
  const isRight = await passwordMatches(db, findAccountByEmail(db, email)?.id, password);
  const account = findAccountByEmail(db, email);
  const refuse = (message: string, remedy: string): never => {
    recordFailedSignIn(context, account, message);
    throw new Refusal("signed-out", { message, remedy });
  };

  if (!account || !isRight) return refuse("The email or the password is wrong.", "Check both and try again.");
  if (account.disabledAt !== null) return refuse("This account is disabled.", "Ask an admin to enable it.");
  const needsCode = hasSecondFactor(db, account.id);
  if (needsCode && code && !spendCode(db, account.id, code))
    return refuse("The code is wrong, or has been used.", "Enter the next one from your app, or a recovery code.");
  succeed();
  if (needsCode && !code) return undefined;
  await signInAs(context, account, needsCode ? "password and code" : "password");
  return account;
}

/** Before a change to how an account signs in, so that an unattended browser is not enough. */
export async function confirmPassword(context: Context<AppEnv>, password: string): Promise<void> {
  const { db, account } = context.var;
  const succeed = attemptsOf(db).begin({ email: account.email, address: clientAddress(context) });
  if (await passwordMatches(db, account.id, password)) return succeed();
  throw new Refusal("forbidden", { message: "The password is wrong.", remedy: "Enter the one that you sign in with." });
}
