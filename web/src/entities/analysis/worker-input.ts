// The page sends the worker only what changed since the last job. Copying a large matrix on every click would be slow,
// and would defeat the worker's caches, which are keyed by object identity.
import { emptyMatrix, itemsOf, LISTS, type ListName, type Matrix } from "@rolegrid/shared/matrix/schema";
import type { MemberSnapshot } from "@rolegrid/shared/members/snapshot";
import type { MatrixPair } from "./matrix-change";

/** The matrices and members that a job reads. */
export interface WorkerInput extends MatrixPair {
  members: MemberSnapshot;
  now?: number;
}

export const EMPTY_INPUT: WorkerInput = {
  before: emptyMatrix(""),
  after: emptyMatrix(""),
  members: { roleSets: [], named: [] },
};

/** For each item of the new list: its index in the old list if it is unchanged, otherwise the item itself. */
type ListPatch = (number | object)[];

interface MatrixPatch extends Pick<Matrix, "name" | "description"> {
  lists: [ListName, ListPatch][];
}

/** What is undefined has not changed, except for `now`, which is always sent. */
export interface InputPatch {
  before?: MatrixPatch;
  /** Whether `after` patches the new `before` rather than the old `after`. */
  isAfterReset: boolean;
  after?: MatrixPatch;
  roleSets?: MemberSnapshot["roleSets"];
  named?: MemberSnapshot["named"];
  now?: number;
}

function diffList(old: readonly object[], items: readonly object[]): ListPatch {
  const oldIndexes = new Map(old.map((item, index) => [item, index]));
  return items.map((item) => oldIndexes.get(item) ?? item);
}

function diffMatrix(old: Matrix, matrix: Matrix): MatrixPatch | undefined {
  if (matrix === old) return undefined;
  const changed = LISTS.filter((list) => itemsOf(matrix, list) !== itemsOf(old, list));
  const { name, description } = matrix;
  return {
    name,
    description,
    lists: changed.map((list) => [list, diffList(itemsOf(old, list), itemsOf(matrix, list))]),
  };
}

function patchMatrix(old: Matrix, patch: MatrixPatch | undefined): Matrix {
  if (!patch) return old;
  const { lists, ...fields } = patch;
  const patched = lists.map(([list, items]) => [
    list,
    items.map((item) => (typeof item === "number" ? itemsOf(old, list)[item] : item)),
  ]);
  return { ...old, ...fields, ...Object.fromEntries(patched) };
}

/** Runs in the page. */
export function diffInput(old: WorkerInput, { before, after, members, now }: WorkerInput): InputPatch {
  const isAfterReset = before !== old.before || (after === before && after !== old.after);
  return {
    before: diffMatrix(old.before, before),
    now,
    isAfterReset,
    after: diffMatrix(isAfterReset ? before : old.after, after),
    roleSets: members.roleSets === old.members.roleSets ? undefined : members.roleSets,
    named: JSON.stringify(members.named) === JSON.stringify(old.members.named) ? undefined : members.named,
  };
}

/** Runs in the worker. Everything that has not changed keeps its identity, the input as a whole included. */
export function patchInput(old: WorkerInput, patch: InputPatch): WorkerInput {
  const before = patchMatrix(old.before, patch.before);
  const after = patchMatrix(patch.isAfterReset ? before : old.after, patch.after);
  const { roleSets = old.members.roleSets, named = old.members.named, now } = patch;
  const members = patch.roleSets || patch.named ? { roleSets, named } : old.members;
  const isSame = before === old.before && after === old.after && members === old.members && now === old.now;
  return isSame ? old : { before, after, members, now };
}
