import type { Locator, Path } from "../matrix/validate";

/** A parsed JSON or YAML file. `locate` gives the line and column of a value, for messages. */
export interface ParsedData {
  value: unknown;
  locate: Locator;
}

/** An entry of a map, or an item of a list that has a name. */
export interface NamedValue {
  key: string;
  value: unknown;
  path: Path;
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const fieldOf = (value: unknown, name: string): unknown =>
  isRecord(value) && Object.hasOwn(value, name) ? value[name] : undefined;

export const entriesOf = (value: unknown): [string, unknown][] => (isRecord(value) ? Object.entries(value) : []);

/** Treats a single value as a list of one, and null or undefined as an empty list. */
export const itemsOf = (value: unknown): unknown[] =>
  Array.isArray(value) ? value : value === undefined || value === null ? [] : [value];

export function textOf(value: unknown): string | undefined {
  return typeof value === "string" || typeof value === "number" ? String(value).trim() || undefined : undefined;
}

/** Returns the text of the first of the named fields that has any. */
export const textIn = (value: unknown, ...names: string[]): string | undefined =>
  names.map((name) => textOf(fieldOf(value, name))).find(Boolean);

export const textsOf = (value: unknown): string[] => itemsOf(value).flatMap((item) => textOf(item) ?? []);
