import type { Context } from "hono";
import { type AccountRow, findAccountByEmail } from "../accounts/accounts";
import { type Actor, NOBODY } from "../activity/actor";
import { recordAlone } from "../activity/write";
import { clientAddress } from "../http/client-address";
import type { AppEnv } from "../http/routing";
import { Refusal } from "../refusal";
import { passwordMatches } from "./credentials";
import { hasSecondFactor, spendCode } from "./second-factor";
import { openSession } from "./sessions";

type Method = "password" | "password and code" | "link" | "single sign-on";

export async function signInAs(context: Context<AppEnv>, account: AccountRow, method: Method): Promise<void> {
  // The identity provider is asked again each day, so that leaving a group there takes effect here.
  await openSession(context, account.id, method === "single sign-on");
  recordAlone(context.var.store, account, "account.sign-in", null, { method, address: clientAddress(context) });
}

/** What was typed stays out of the log: people do type their password in the email field. */
export function recordFailedSignIn(context: Context<AppEnv>, actor: Actor | undefined, reason: string): void {
  const details = { reason, address: clientAddress(context) };
  recordAlone(context.var.store, actor ?? NOBODY, "refusal.sign-in", null, details);
}

/** Undefined when the password is right and a code must follow. */
export async function signInWithPassword(
  context: Context<AppEnv>,
  { email, password, code }: { email: string; password: string; code?: string },
): Promise<AccountRow | undefined> {
  const { store, attempts } = context.var;
  const succeed = attempts.begin({ email, address: clientAddress(context) });
  const isRight = await passwordMatches(store, findAccountByEmail(store, email)?.id, password);
  const account = findAccountByEmail(store, email);
  const refuse = (message: string, remedy: string): never => {
    recordFailedSignIn(context, account, message);
    throw new Refusal("signed-out", { message, remedy });
  };

  if (!account || !isRight) return refuse("The email or the password is wrong.", "Check both and try again.");
  if (account.disabledAt !== null) return refuse("This account is disabled.", "Ask an admin to enable it.");
  const needsCode = hasSecondFactor(store, account.id);
  if (needsCode && code && !spendCode(store, account.id, code))
    return refuse("The code is wrong, or has been used.", "Enter the next one from your app, or a recovery code.");
  succeed();
  if (needsCode && !code) return undefined;
  await signInAs(context, account, needsCode ? "password and code" : "password");
  return account;
}

/** Before a change to how an account signs in, so that an unattended browser is not enough. */
export async function confirmPassword(context: Context<AppEnv>, password: string): Promise<void> {
  const { store, attempts, account } = context.var;
  const succeed = attempts.begin({ email: account.email, address: clientAddress(context) });
  if (await passwordMatches(store, account.id, password)) return succeed();
  throw new Refusal("forbidden", { message: "The password is wrong.", remedy: "Enter the one that you sign in with." });
}
