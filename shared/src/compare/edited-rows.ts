import { findByKey } from "../matrix/lookup";
import type { Resource } from "../matrix/schema";

type Rows = readonly Resource[];
type IsSame = (a: Resource, b: Resource) => boolean;

/**
 * Wraps a computation that reads only the row fields which `isSame` compares. `work` also receives the rows that were
 * added, removed or edited in those fields, and is skipped if there are none. Its last result is reused while further
 * edits leave those fields alone.
 */
export function onEditedRows<Result>(
  isSame: IsSame,
  work: (before: Rows, after: Rows, edited: Resource[]) => Result[],
): (before: Rows, after: Rows) => Result[] {
  const latest = new WeakMap<Rows, { after: Rows; results: Result[] }>();
  const areSame = (a: Rows, b: Rows): boolean =>
    a.length === b.length &&
    a.every((row, at) => {
      const other = b[at];
      return row === other || (row.key === other?.key && isSame(row, other));
    });
  const unmatched = (rows: Rows, others: Rows): Resource[] =>
    rows.filter((row) => {
      const other = findByKey(others, row.key);
      return !other || !isSame(row, other);
    });

  return (before, after) => {
    const known = latest.get(before) ?? { after: before, results: [] };
    if (areSame(known.after, after)) return known.results;
    const edited = [...unmatched(before, after), ...unmatched(after, before)];
    const results = edited.length > 0 ? work(before, after, edited) : [];
    latest.set(before, { after, results });
    return results;
  };
}
