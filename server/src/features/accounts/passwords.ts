import { randomBytes, scrypt, timingSafeEqual } from "node:crypto";
import type { Db } from "../../platform/db/connection";
import { write } from "../activity/write";
import type { Caller } from "../permissions/caller";
import { findPasswordHash, savePasswordHash } from "./credential-store";
import { deleteSessionsOf } from "./session-store";

// A stored hash is `salt:key` in hex and does not record these settings, so changing them would lock everybody out.
const SCRYPT = { N: 16384, r: 16, p: 1, maxmem: 64 * 1024 * 1024 };
const KEY_BYTES = 64;

function deriveKey(password: string, salt: string): Promise<Buffer> {
  return new Promise((resolve, reject) =>
    scrypt(password.normalize("NFKC"), salt, KEY_BYTES, SCRYPT, (error, key) => (error ? reject(error) : resolve(key))),
  );
}

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16).toString("hex");
  return `${salt}:${(await deriveKey(password, salt)).toString("hex")}`;
}

async function verifyPassword(hash: string, password: string): Promise<boolean> {
  const [salt = "", key = ""] = hash.split(":");
  const [expected, actual] = [Buffer.from(key, "hex"), await deriveKey(password, salt)];
  return expected.length === actual.length && timingSafeEqual(expected, actual);
}

export async function passwordMatches(db: Db, accountId: string | undefined, password: string): Promise<boolean> {
  const hash = findPasswordHash(db, accountId ?? "");
  if (hash) return verifyPassword(hash, password);
  // Hash anyway, so that the response time does not reveal which email addresses have an account.
  await hashPassword(password);
  return false;
}

/** Ends every session of the account, the caller's own included. */
export async function changePassword(db: Db, caller: Caller, password: string): Promise<void> {
  const hash = await hashPassword(password);
  write(db, caller, ({ record }) => {
    savePasswordHash(db, caller.id, hash);
    deleteSessionsOf(db, caller.id);
    record("account.password", null, {});
  });
}
