import { z } from "zod";
import { LIMITS } from "./limits";

/** Why the text cannot be a key, or undefined when it can. */
export function keyFault(text: string): string | undefined {
  if (text === "") return "is empty";
  if (text.length > LIMITS.keyLength && [...text].length > LIMITS.keyLength) {
    return `is over the limit of ${LIMITS.keyLength} characters`;
  }
  if (/[\p{Cc}\p{Cs}]/u.test(text)) return "contains a control character";
  if (text !== text.trim()) return "begins or ends with a space";
  return undefined;
}

export const KEY_REMEDY = `A key is 1 to ${LIMITS.keyLength} characters, without control characters or outer spaces.`;

const CONTROL = "\\u0000-\\u001f\\u007f-\\u009f";

export const keySchema = z
  .string()
  .check(({ value, issues }) => {
    const fault = keyFault(value);
    if (fault)
      issues.push({ code: "custom", input: value, message: `The key ${fault}.`, params: { remedy: KEY_REMEDY } });
  })
  .meta({ maxLength: LIMITS.keyLength, pattern: `^[^\\s${CONTROL}]([^${CONTROL}]*[^\\s${CONTROL}])?$` });

/** Lower case with hyphens, as in "Super Admin" → "super-admin". Empty when the name has no letter or digit. */
export function slugOf(name: string): string {
  const words =
    name
      .normalize("NFKC")
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return [...words.join("-")].slice(0, 60).join("").replace(/-$/, "");
}

/** The key itself when it is free, otherwise the first free one of `key-2`, `key-3`… */
export function freeKey(key: string, isTaken: (key: string) => boolean): string {
  const stem = [...key].slice(0, LIMITS.keyLength - 8).join("");
  let candidate = key;
  for (let attempt = 2; isTaken(candidate); attempt++) candidate = `${stem}-${attempt}`;
  return candidate;
}
