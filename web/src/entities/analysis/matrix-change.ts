import type { Matrix } from "@rolegrid/shared/matrix/schema";
import type { StoredMemberSnapshot } from "~/entities/member-snapshots/queries";

export interface MatrixPair {
  before: Matrix;
  after: Matrix;
}

/** The input of every job: the matrix before and after a change, and the members that it may affect. */
export interface MatrixChange extends MatrixPair {
  memberSnapshot: StoredMemberSnapshot;
  /** For a report about the past: the time that decides which assignments have ended. */
  now?: number;
}
