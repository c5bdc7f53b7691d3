import { randomBytes } from "node:crypto";

/** Random, so that it cannot be worked out from the person's id, name or email. */
export const newPseudonym = (): string => `erased-${randomBytes(8).toString("hex")}`;

export const isPseudonym = (id: string): boolean => /^erased-[\da-f]{16}$/.test(id);
