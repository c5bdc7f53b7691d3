import type { Scalar } from "@rolegrid/shared/matrix/when";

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

/** A value as someone types it in a form. */
export function readValue(text: string, isList: boolean): Scalar | Scalar[] {
  if (!isList) return readScalar(text.trim());
  return (text.match(/\s*"(?:[^"\\]|\\.)*"|[^,]+/g) ?? [])
    .map((part) => part.trim())
    .filter(Boolean)
    .map(readScalar);
}

export function writeValue(value: Scalar | Scalar[]): string {
  const write = (one: Scalar): string =>
    typeof one === "string" && readScalar(one.trim()) === one && !one.includes(",") ? one : JSON.stringify(one);
  return [value].flat().map(write).join(", ");
}
