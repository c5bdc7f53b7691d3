import { randomBytes } from "node:crypto";
import { Secret, TOTP } from "otpauth";
import type { Db } from "../../platform/db/connection";
import { Refusal } from "../../platform/refusal";
import { sha256 } from "../../platform/secrets";
import { transact, write } from "../activity/write";
import type { Caller } from "../permissions/caller";
import {
  deleteSecondFactor,
  findSecondFactor,
  hasSecondFactor,
  insertSecondFactor,
  updateSecondFactor,
} from "./second-factor-store";

const RECOVERY_CODES = 8;

const normaliseCode = (code: string): string => code.replace(/[\s-]/g, "").toLowerCase();

/** Checks a code from the authenticator app, or a recovery code. Each code is accepted only once. */
export function consumeCode(db: Db, id: string, code: string): boolean {
  return transact(db, () => {
    const factor = findSecondFactor(db, id);
    if (!factor) return false;
    const totp = new TOTP({ secret: factor.secret });
    const time = { timestamp: Date.now() };
    const drift = totp.validate({ token: normaliseCode(code), afterCounter: factor.lastStep, ...time });
    const recoveryHashes = factor.recoveryHashes.filter((hash) => hash !== sha256(normaliseCode(code)));
    if (drift === null && recoveryHashes.length === factor.recoveryHashes.length) return false;
    const lastStep = drift === null ? factor.lastStep : totp.counter(time) + drift;
    updateSecondFactor(db, id, { lastStep, recoveryHashes });
    return true;
  });
}

function requireNotEnrolled(db: Db, id: string): void {
  if (hasSecondFactor(db, id))
    throw new Refusal("conflict", { message: "Two-factor sign-in is already on.", remedy: "Turn it off first." });
}

export function disableSecondFactor(db: Db, caller: Caller): void {
  write(db, caller, ({ record }) => {
    if (hasSecondFactor(db, caller.id)) record("account.two-factor", null, { before: "on", after: "off" });
    deleteSecondFactor(db, caller.id);
  });
}

/** Creates a TOTP secret. Sign-in asks for codes only after `confirmSecondFactor` has accepted a first one. */
export function enrolSecondFactor(db: Db, { id, email }: Caller): { secret: string; uri: string } {
  const secret = new Secret().base32;
  transact(db, () => {
    requireNotEnrolled(db, id);
    deleteSecondFactor(db, id);
    insertSecondFactor(db, id, secret);
  });
  return { secret, uri: new TOTP({ issuer: "Rolegrid", label: email, secret }).toString() };
}

/** Returns the recovery codes, which are stored only as hashes. */
export function confirmSecondFactor(db: Db, caller: Caller, code: string): string[] {
  return write(db, caller, ({ record }) => {
    requireNotEnrolled(db, caller.id);
    if (!consumeCode(db, caller.id, code))
      throw new Refusal("conflict", { message: "The code is wrong.", remedy: "Enter the one that the app shows now." });
    const codes = Array.from({ length: RECOVERY_CODES }, () => randomBytes(10).toString("hex"));
    updateSecondFactor(db, caller.id, { recoveryHashes: codes.map(sha256) });
    record("account.two-factor", null, { before: "off", after: "on" });
    return codes.map((one) => one.replace(/(.{5})(?!$)/g, "$1-"));
  });
}
