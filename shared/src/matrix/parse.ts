import { checkConsistency } from "./consistency";
import { locatorFor, parseJson } from "./json";
import { enforceLimit } from "./limits";
import { FIELD_NAMES, FORMAT, type Matrix, matrixSchema } from "./schema";
import { errorFromFaults, type Locator, validate } from "./validate";

const versionOf = (format: unknown): number =>
  typeof format === "string" ? Number(/^rolegrid\/(\d{1,9}(?:\.\d{1,9})?)$/.exec(format)?.[1]) : Number.NaN;

/** Comes before every other check, because a newer format may have other fields and limits. */
function refuseNewerFormat(value: unknown, locate?: Locator): void {
  const format: unknown = Reflect.get(Object(value), "format");
  if (!(versionOf(format) > versionOf(FORMAT))) return;
  const fault = {
    path: ["format"],
    message: `This file comes from a newer release of Rolegrid: it is "${format}", and this release reads "${FORMAT}".`,
    remedy: "Upgrade Rolegrid. Do not change the format by hand, because the file may mean something else here.",
  };
  throw errorFromFaults(value, [fault], locate);
}

/** Checks everything about a value that claims to be a matrix. Throws `InputError`. */
export function parseMatrix(value: unknown, locate?: Locator): Matrix {
  refuseNewerFormat(value, locate);
  for (const list of ["roles", "resources", "conditions"] as const) {
    const items: unknown = Reflect.get(Object(value), list);
    if (Array.isArray(items)) enforceLimit(list, items.length);
  }
  const matrix = validate(matrixSchema, value, { locate, knownFields: [...FIELD_NAMES] });
  checkConsistency(matrix, locate);
  return matrix;
}

export function parseMatrixFile(text: string): Matrix {
  return parseMatrix(parseJson(text), locatorFor(text));
}
