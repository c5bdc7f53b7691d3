import type { Scalar } from "@rolegrid/shared/matrix/when";
import { exactNumber } from "@rolegrid/shared/text/exact-number";

export const VALUE_HINT = 'Numbers, true and false are read as such; "in quotes" they are text.';

function readScalar(text: string): Scalar {
  try {
    const value: unknown = JSON.parse(text);
    return typeof value === "string" ||
      typeof value === "boolean" ||
      (typeof value === "number" && Number.isFinite(value))
      ? value
      : text;
  } catch {
    return text;
  }
}

const itemsOf = (text: string): string[] =>
  (text.match(/\s*"(?:[^"\\]|\\.)*"|[^,]+/g) ?? []).map((part) => part.trim()).filter(Boolean);

/** A value as someone types it in a form. */
export function readValue(text: string, isList: boolean): Scalar | Scalar[] {
  return isList ? itemsOf(text).map(readScalar) : readScalar(text.trim());
}

/** A typed value that is only compared, never stored, so a long id can keep every digit as a bigint. */
export function readFact(text: string): Scalar | bigint {
  const value = readScalar(text.trim());
  return typeof value === "number" ? exactNumber(text.trim()) : value;
}

export const readFacts = (text: string): (Scalar | bigint)[] => itemsOf(text).map(readFact);

export function writeValue(value: Scalar | Scalar[]): string {
  const write = (one: Scalar): string =>
    typeof one === "string" && readScalar(one.trim()) === one && !one.includes(",") ? one : JSON.stringify(one);
  return [value].flat().map(write).join(", ");
}
