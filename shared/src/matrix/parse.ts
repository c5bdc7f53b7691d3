import { checkConsistency } from "./consistency";
import { locatorFor, parseJson } from "./json";
import { enforceLimit } from "./limits";
import {
  conditionSchema,
  exceptionSchema,
  type Matrix,
  matrixSchema,
  resourceSchema,
  roleSchema,
  ruleSchema,
  selectorSchema,
} from "./schema";
import { type Locator, validate } from "./validate";

const knownFields = [
  matrixSchema,
  roleSchema,
  conditionSchema,
  resourceSchema,
  ...ruleSchema.options,
  selectorSchema,
  exceptionSchema,
].flatMap((schema) => Object.keys(schema.shape));

/** Checks everything about a value that claims to be a matrix. Throws `InputError`. */
export function parseMatrix(value: unknown, locate?: Locator): Matrix {
  for (const list of ["roles", "resources", "conditions"] as const) {
    const items: unknown = Reflect.get(Object(value), list);
    if (Array.isArray(items)) enforceLimit(list, items.length);
  }
  const matrix = validate(matrixSchema, value, { locate, knownFields });
  checkConsistency(matrix, locate);
  return matrix;
}

export function parseMatrixFile(text: string): Matrix {
  return parseMatrix(parseJson(text), locatorFor(text));
}
