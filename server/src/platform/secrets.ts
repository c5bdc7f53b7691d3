import { createHash, randomBytes } from "node:crypto";

export const newSecret = (): string => randomBytes(32).toString("base64url");

/** Also how a secret is stored: ours are long and random, so a fast hash is enough. */
export const sha256 = (data: string | Uint8Array): string => createHash("sha256").update(data).digest("hex");
