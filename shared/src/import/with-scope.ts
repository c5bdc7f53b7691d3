import { InputError } from "../input-error";
import { KEY_REMEDY, keyFault } from "../matrix/key";
import { enforceLimit } from "../matrix/limits";
import { findByKey } from "../matrix/lookup";
import type { Matrix } from "../matrix/schema";
import { quote } from "../text/words";

/** Declares the scope if it is new, and puts every resource that has none in it. */
export function withScope(matrix: Matrix, key: string): Matrix {
  const fault = keyFault(key);
  if (fault) throw new InputError({ message: `The scope ${quote(key)} ${fault}.`, remedy: KEY_REMEDY });
  const { scopes: declared = [] } = matrix;
  const scopes = findByKey(declared, key) ? declared : [...declared, { key }];
  enforceLimit("scopes", scopes.length);
  const resources = matrix.resources.map((row) => (row.scope === undefined ? { ...row, scope: key } : row));
  return { ...matrix, scopes, resources };
}
