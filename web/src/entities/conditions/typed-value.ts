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

/** Parses text from a form field as a number, a boolean or a string, or as a list of those. */
export function readValue(text: string, isList: boolean): Scalar | Scalar[] {
  return isList ? itemsOf(text).map(readScalar) : readScalar(text.trim());
}

/** Parses a fact. Facts are never stored as JSON, so a long id can be a bigint and keep every digit. */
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
