import type { Db } from "../../platform/db/connection";
import { listMatrices, type StoredMatrix } from "./store";

/** Finds matrices by id with one query, for features whose rows refer to a matrix. */
export function matrixLookup(db: Db): (id: number | null) => StoredMatrix | undefined {
  const byId = new Map<number | null, StoredMatrix>(listMatrices(db).map((matrix) => [matrix.id, matrix]));
  return (id) => byId.get(id);
}
