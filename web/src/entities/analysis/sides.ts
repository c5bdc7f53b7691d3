import type { Matrix } from "@rolegrid/shared/matrix/schema";
import type { StoredMemberSnapshot } from "~/entities/api/queries";

export interface Matrices {
  before: Matrix;
  after: Matrix;
}

/** What every job is about: the way from one matrix to another, for some members. */
export interface Sides extends Matrices {
  memberSnapshot: StoredMemberSnapshot;
}
