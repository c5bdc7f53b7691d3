import { bytesToHex, randomBytes } from "@noble/hashes/utils.js";

/** A short random id for a draft or a step. It avoids `crypto.randomUUID`, which browsers offer only over HTTPS. */
export const randomId = (): string => bytesToHex(randomBytes(6));
