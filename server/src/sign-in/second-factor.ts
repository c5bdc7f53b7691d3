import { randomBytes } from "node:crypto";
import { eq } from "drizzle-orm";
import { Secret, TOTP } from "otpauth";
import type { Caller } from "../accounts/caller";
import { transact, write } from "../activity/write";
import { secondFactors } from "../db/schema";
import type { Store } from "../db/store";
import { Refusal } from "../refusal";
import { sha256 } from "../secrets";

const RECOVERY_CODES = 8;

const ofAccount = (id: string) => eq(secondFactors.userId, id);
const factorOf = (store: Store, id: string) => store.select().from(secondFactors).where(ofAccount(id)).get();
const plain = (code: string): string => code.replace(/[\s-]/g, "").toLowerCase();

export function hasSecondFactor(store: Store, id: string): boolean {
  return (factorOf(store, id)?.lastStep ?? null) !== null;
}

/** A code from the app, or a recovery code. Either works once. */
export function spendCode(store: Store, id: string, code: string): boolean {
  return transact(store, () => {
    const factor = factorOf(store, id);
    if (!factor) return false;
    const totp = new TOTP({ secret: factor.secret });
    const moment = { timestamp: Date.now() };
    const drift = totp.validate({ token: plain(code), afterCounter: factor.lastStep, ...moment });
    const recoveryHashes = factor.recoveryHashes.filter((hash) => hash !== sha256(plain(code)));
    if (drift === null && recoveryHashes.length === factor.recoveryHashes.length) return false;
    const lastStep = drift === null ? factor.lastStep : totp.counter(moment) + drift;
    store.update(secondFactors).set({ lastStep, recoveryHashes }).where(ofAccount(id)).run();
    return true;
  });
}

function requireNone(store: Store, id: string): void {
  if (hasSecondFactor(store, id))
    throw new Refusal("conflict", { message: "Two-factor sign-in is already on.", remedy: "Turn it off first." });
}

export function removeSecondFactor(store: Store, id: string): void {
  store.delete(secondFactors).where(ofAccount(id)).run();
}

/** Sign-in does not ask for it until a code has confirmed it. */
export function offerSecondFactor(store: Store, { id, email }: Caller): { secret: string; uri: string } {
  const secret = new Secret().base32;
  transact(store, () => {
    requireNone(store, id);
    removeSecondFactor(store, id);
    store.insert(secondFactors).values({ userId: id, secret, recoveryHashes: [] }).run();
  });
  return { secret, uri: new TOTP({ issuer: "Rolegrid", label: email, secret }).toString() };
}

/** Returns the recovery codes, which are stored only as hashes. */
export function confirmSecondFactor(store: Store, caller: Caller, code: string): string[] {
  return write(store, caller, ({ record }) => {
    requireNone(store, caller.id);
    if (!spendCode(store, caller.id, code))
      throw new Refusal("conflict", { message: "The code is wrong.", remedy: "Enter the one that the app shows now." });
    const codes = Array.from({ length: RECOVERY_CODES }, () => randomBytes(10).toString("hex"));
    store
      .update(secondFactors)
      .set({ recoveryHashes: codes.map(sha256) })
      .where(ofAccount(caller.id))
      .run();
    record("account.two-factor", null, { before: "off", after: "on" });
    return codes.map((one) => one.replace(/(.{5})(?!$)/g, "$1-"));
  });
}
