import { bytesToHex, randomBytes } from "@noble/hashes/utils.js";

/** For a draft or a step. Not randomUUID, which a browser offers only over HTTPS. */
export const randomId = (): string => bytesToHex(randomBytes(6));
