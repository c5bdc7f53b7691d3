import { createHash, randomBytes } from "node:crypto";

export const newSecret = (): string => randomBytes(32).toString("base64url");

/** Tokens are stored as this hash too. They are long and random, so they need no slow password hash. */
export const sha256 = (data: string | Uint8Array): string => createHash("sha256").update(data).digest("hex");
