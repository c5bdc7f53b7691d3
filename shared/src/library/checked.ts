import { parseMatrix } from "../matrix/parse";
import type { Matrix as EngineMatrix } from "../matrix/schema";
import type { Matrix } from "./matrix-types";

const released = new WeakMap<Matrix, EngineMatrix>();

function freeze(value: unknown): void {
  if (typeof value !== "object" || value === null || Object.isFrozen(value)) return;
  for (const inner of Object.values(Object.freeze(value))) freeze(inner);
}

/** The engine caches by identity, so a matrix that a caller changed in place would go on giving its old answers. */
export function release(matrix: EngineMatrix): Matrix {
  freeze(matrix);
  released.set(matrix, matrix);
  return matrix;
}

/** Any matrix but one that the library released is copied and checked. */
export function checked(matrix: Matrix): EngineMatrix {
  return released.get(matrix) ?? parseMatrix(structuredClone(matrix));
}
