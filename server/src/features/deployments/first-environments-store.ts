import type { Db } from "../../platform/db/connection";
import { environments } from "../../platform/db/schema";

/** The environments that every new matrix starts with. */
export const FIRST_ENVIRONMENTS = ["staging", "production"];

export function insertFirstEnvironments(db: Db, matrixId: number): void {
  db.insert(environments)
    .values(FIRST_ENVIRONMENTS.map((name) => ({ matrixId, name })))
    .run();
}
