// The `exports` and `imports` of a package.json, through resolve.exports, which reads no files.
import { unique } from "@rolegrid/shared/collections";
import { type Options, resolve } from "resolve.exports";

const MAX_CONDITIONS = 50;

/** resolve.exports puts a pattern into a regular expression unescaped, where special characters could make it hang. */
const isSafeKey = (key: string): boolean => !key.includes("*") || /^[^*+?(){}[\]|\\]*\*[^*+?(){}[\]|\\]*$/.test(key);

const isTable = (value: unknown): value is object => typeof value === "object" && !!value && !Array.isArray(value);

function conditionsIn(value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap(conditionsIn);
  if (!isTable(value)) return [];
  return Object.entries(value).flatMap(([key, inner]) => [...(/^[.#]/.test(key) ? [] : [key]), ...conditionsIn(inner)]);
}

/**
 * The files that a package maps a subpath (`.` or `./auth`) or a private import (`#auth`) to. Every condition is tried,
 * because the usual ones often name build output, and only one such as `types` or `source` names the source file.
 */
export function packageTargets(manifest: Record<string, unknown>, subpath: string): string[] {
  const field = subpath.startsWith("#") ? "imports" : "exports";
  const declared = manifest[field];
  if (!declared) return [];
  const table = isTable(declared)
    ? Object.fromEntries(Object.entries(declared).filter(([key]) => isSafeKey(key)))
    : declared;
  const conditions = unique(conditionsIn(table)).slice(0, MAX_CONDITIONS);
  const attempts: Options[] = [
    { conditions },
    ...conditions.flatMap((name) => [{ conditions: [name] }, { conditions: [name], unsafe: true }]),
    { require: true },
    { unsafe: true },
  ];
  return unique(
    attempts.flatMap((options) => {
      try {
        return resolve({ name: "package", [field]: table }, subpath, options) ?? [];
      } catch {
        // It throws if the package does not list the subpath for these conditions.
        return [];
      }
    }),
  );
}
