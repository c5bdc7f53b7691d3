import { randomBytes } from "node:crypto";
import { eq } from "drizzle-orm";
import { Secret, TOTP } from "otpauth";
import type { Db } from "../../platform/db/connection";
import { secondFactors } from "../../platform/db/schema";
import { Refusal } from "../../platform/refusal";
import { sha256 } from "../../platform/secrets";
import { transact, write } from "../activity/write";
import type { Caller } from "../permissions/caller";

const RECOVERY_CODES = 8;

const ofAccount = (id: string) => eq(secondFactors.userId, id);
const factorOf = (db: Db, id: string) => db.select().from(secondFactors).where(ofAccount(id)).get();
const plain = (code: string): string => code.replace(/[\s-]/g, "").toLowerCase();

export function hasSecondFactor(db: Db, id: string): boolean {
  return (factorOf(db, id)?.lastStep ?? null) !== null;
}

/** A code from the app, or a recovery code. Either works once. */
export function spendCode(db: Db, id: string, code: string): boolean {
  return transact(db, () => {
    const factor = factorOf(db, id);
    if (!factor) return false;
    const totp = new TOTP({ secret: factor.secret });
    const moment = { timestamp: Date.now() };
    const drift = totp.validate({ token: plain(code), afterCounter: factor.lastStep, ...moment });
    const recoveryHashes = factor.recoveryHashes.filter((hash) => hash !== sha256(plain(code)));
    if (drift === null && recoveryHashes.length === factor.recoveryHashes.length) return false;
    const lastStep = drift === null ? factor.lastStep : totp.counter(moment) + drift;
    db.update(secondFactors).set({ lastStep, recoveryHashes }).where(ofAccount(id)).run();
    return true;
  });
}

function requireNone(db: Db, id: string): void {
  if (hasSecondFactor(db, id))
    throw new Refusal("conflict", { message: "Two-factor sign-in is already on.", remedy: "Turn it off first." });
}

export function removeSecondFactor(db: Db, id: string): void {
  db.delete(secondFactors).where(ofAccount(id)).run();
}

/** Sign-in does not ask for it until a code has confirmed it. */
export function offerSecondFactor(db: Db, { id, email }: Caller): { secret: string; uri: string } {
  const secret = new Secret().base32;
  transact(db, () => {
    requireNone(db, id);
    removeSecondFactor(db, id);
    db.insert(secondFactors).values({ userId: id, secret, recoveryHashes: [] }).run();
  });
  return { secret, uri: new TOTP({ issuer: "Rolegrid", label: email, secret }).toString() };
}

/** Returns the recovery codes, which are stored only as hashes. */
export function confirmSecondFactor(db: Db, caller: Caller, code: string): string[] {
  return write(db, caller, ({ record }) => {
    requireNone(db, caller.id);
    if (!spendCode(db, caller.id, code))
      throw new Refusal("conflict", { message: "The code is wrong.", remedy: "Enter the one that the app shows now." });
    const codes = Array.from({ length: RECOVERY_CODES }, () => randomBytes(10).toString("hex"));
    db.update(secondFactors)
      .set({ recoveryHashes: codes.map(sha256) })
      .where(ofAccount(caller.id))
      .run();
    record("account.two-factor", null, { before: "off", after: "on" });
    return codes.map((one) => one.replace(/(.{5})(?!$)/g, "$1-"));
  });
}
