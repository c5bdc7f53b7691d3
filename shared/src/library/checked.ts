import { parseMatrix } from "../matrix/parse";
import type { Matrix as EngineMatrix } from "../matrix/schema";
import type { Matrix } from "./matrix-types";

/** Without `readonly` and `?`, so that a field which only one side has tells two types apart. */
type Bare<Type> = Type extends readonly (infer Item)[]
  ? Bare<Item>[]
  : Type extends object
    ? { -readonly [Field in keyof Type]-?: Bare<Type[Field]> }
    : Type;
type Agreed = [Bare<Matrix>, Bare<EngineMatrix>] extends [Bare<EngineMatrix>, Bare<Matrix>] ? Matrix : never;

const released = new WeakMap<Matrix, EngineMatrix>();

function freeze(value: unknown): void {
  if (typeof value !== "object" || value === null || Object.isFrozen(value)) return;
  for (const inner of Object.values(Object.freeze(value))) freeze(inner);
}

/** The engine caches by identity, so a matrix that a caller changed in place would go on giving its old answers. */
export function release(matrix: EngineMatrix): Agreed {
  freeze(matrix);
  released.set(matrix, matrix);
  return matrix;
}

/** Any matrix but one that the library released is copied and checked. */
export function checked(matrix: Matrix): EngineMatrix {
  return released.get(matrix) ?? parseMatrix(structuredClone(matrix));
}
