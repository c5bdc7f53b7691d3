import { randomBytes, scrypt, timingSafeEqual } from "node:crypto";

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

export async function verifyPassword(hash: string, password: string): Promise<boolean> {
  const [salt = "", key = ""] = hash.split(":");
  const [expected, actual] = [Buffer.from(key, "hex"), await deriveKey(password, salt)];
  return expected.length === actual.length && timingSafeEqual(expected, actual);
}
