import { memoize } from "@rolegrid/shared/memoize";

let lastId = 0;

/** A number for each object. It stands in a query key for a large immutable value, such as a matrix. */
export const objectId = memoize((_: object) => ++lastId);
