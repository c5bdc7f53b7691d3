import { parseMatrix } from "../matrix/parse";
import type { Matrix as EngineMatrix } from "../matrix/schema";
import type { Matrix } from "./matrix-types";

const frozenResults = new WeakMap<Matrix, EngineMatrix>();

function freeze(value: unknown): void {
  if (typeof value !== "object" || value === null || Object.isFrozen(value)) return;
  for (const inner of Object.values(Object.freeze(value))) freeze(inner);
}

/**
 * Freezes a matrix before it is returned to a caller. The engine caches by identity, so a matrix changed in place would
 * give stale answers.
 */
export function freezeResult(matrix: EngineMatrix): Matrix {
  freeze(matrix);
  frozenResults.set(matrix, matrix);
  return matrix;
}

/** Copies and validates a caller's matrix, unless the library itself returned it. */
export function validated(matrix: Matrix): EngineMatrix {
  return frozenResults.get(matrix) ?? parseMatrix(structuredClone(matrix));
}
