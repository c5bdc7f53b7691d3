import type { Matrix } from "@rolegrid/shared/matrix/schema";
import type { Population } from "~/lib/queries";

/** What every job is about: the way from one matrix to another, for some members. */
export interface Sides {
  before: Matrix;
  after: Matrix;
  population: Population;
}
