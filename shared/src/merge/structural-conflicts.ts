import { groupBy } from "../collections";
import { replayEdits } from "../edits/apply-edits";
import type { Edit } from "../edits/edit";
import { findCycle } from "../matrix/inheritance";
import { addressOf, findByKey, nameOf } from "../matrix/lookup";
import type { ItemOf, ListName, Matrix } from "../matrix/schema";
import { itemsOf } from "../matrix/schema";
import { badlyNestedScopes } from "../matrix/scope-faults";
import { describeField } from "../report/describe-edit";
import type { ConflictResolver, MergeSide } from "./conflict-resolver";

type MatrixItem = ItemOf<ListName>;

/** An invalid state, such as a cycle, that can result from merging two edits which are each valid alone. */
interface StructuralConflict {
  subject: string;
  list: ListName;
  fields: readonly string[];
  /** The items involved in one instance of the conflict, or an empty list. */
  find(matrix: Matrix): MatrixItem[];
}

function sharing<Holder extends MatrixItem>(claims: [string, Holder][]): Holder[] {
  const duplicates = [...groupBy(claims, ([claim]) => claim).values()].find((group) => group.length > 1);
  return duplicates?.map(([, item]) => item) ?? [];
}

const STRUCTURAL_CONFLICTS: Record<string, StructuralConflict> = {
  cycle: {
    subject: "Together, these parents make a cycle",
    list: "roles",
    fields: ["inherits"],
    find: ({ roles }) => findCycle(roles)?.flatMap((position) => roles[position] ?? []) ?? [],
  },
  nesting: {
    subject: "Together, these scopes make a cycle or are nested too deep",
    list: "scopes",
    fields: ["within"],
    find: badlyNestedScopes,
  },
  anonymous: {
    subject: "Only one role can be anonymous",
    list: "roles",
    fields: ["anonymous"],
    find: ({ roles }) => sharing(roles.filter((role) => role.anonymous).map((role) => ["anonymous", role])),
  },
  replaces: {
    subject: "The members of a deleted role go to two roles",
    list: "roles",
    fields: ["replaces"],
    find: ({ roles }) =>
      sharing(roles.flatMap((role) => (role.replaces ?? []).map((key): [string, MatrixItem] => [key, role]))),
  },
  address: {
    subject: "Two resources have the same kind, path and method",
    list: "resources",
    fields: ["kind", "method", "path"],
    find: ({ resources }) => sharing(resources.filter((row) => row.path).map((row) => [addressOf(row), row])),
  },
};

/**
 * Resets the conflicting fields to the chosen side's values until no conflict is left. This terminates because each
 * side is valid.
 */
export function resolveStructuralConflicts(conflictResolver: ConflictResolver, merged: Matrix): Matrix {
  let matrix = merged;
  for (const [id, { subject, list, fields, find }] of Object.entries(STRUCTURAL_CONFLICTS)) {
    const valueIn = (side: MergeSide, key: string, field: string): unknown =>
      Reflect.get(findByKey<MatrixItem>(itemsOf(conflictResolver[side], list), key) ?? {}, field) ?? null;
    for (let items = find(matrix); items.length > 0; items = find(matrix)) {
      const describe = (side: MergeSide): string =>
        items
          .map(
            (item) =>
              `${nameOf(item)}: ${fields.map((field) => describeField(conflictResolver[side], field, valueIn(side, item.key, field))).join(" ")}`,
          )
          .join("; ");
      const side = conflictResolver.resolve([id], subject, describe);
      const edits = items.map(({ key }): Edit => {
        const values = fields.map((field) => [field, valueIn(side, key, field)]);
        return { type: "update", list, key, fields: Object.fromEntries(values) };
      });
      matrix = replayEdits(matrix, edits);
    }
  }
  return matrix;
}
