import { ensure } from "@rolegrid/shared/collections";
import { replayEdits } from "@rolegrid/shared/edits/apply-edits";
import type { Edit } from "@rolegrid/shared/edits/edit";
import { editsBetween } from "@rolegrid/shared/edits/edits-between";
import { LISTS, type Matrix } from "@rolegrid/shared/matrix/schema";
import { type EditTarget, itemSubject, subjectsOf, targetsOf } from "./edit-targets";

/** Null stands for a command that was run directly on the data folder, without an account. */
type AuthorId = string | null;

export interface AuthoredStep {
  authorId: AuthorId;
  /** False for a step that only rebases the draft onto a newer version, without conflicts. */
  isEdit: boolean;
  edits: Edit[];
  /** Loads the version that the edits apply to. Only the first step and rebasing steps have it. */
  loadBase?: () => Matrix;
}

/** Consecutive changes of one target by one author. A change that a merge made has no author. */
interface AuthorRun {
  authorId: AuthorId | undefined;
  from: string;
  values: string[];
}

class TargetHistory {
  private readonly runs: AuthorRun[] = [];
  private value: string;

  constructor(
    readonly target: EditTarget,
    start: Matrix,
  ) {
    this.value = target.valueIn(start);
  }

  observe(matrix: Matrix, authorId: AuthorId | undefined): void {
    const value = this.target.valueIn(matrix);
    if (value === this.value) return;
    const last = this.runs.at(-1);
    if (last && last.authorId === authorId) last.values.push(value);
    else this.runs.push({ authorId, from: this.value, values: [value] });
    this.value = value;
  }

  /**
   * The authors who contributed to the final value: anyone who set it, and anyone whose value it may build on. An
   * author who only restored the value that they found does not count.
   */
  authors(): (AuthorId | undefined)[] {
    const remaining = this.runs.filter(({ from, values }) => {
      const left = values.at(-1) ?? from;
      if (from !== this.value && values.includes(this.value)) return true;
      return left !== from && this.target.mayBuildOn(left, this.value);
    });
    // A value that a merge made may derive from any of the earlier ones.
    const isMerged = remaining.some(({ authorId }) => authorId === undefined);
    return (isMerged ? this.runs : remaining).map(({ authorId }) => authorId);
  }
}

/** Replays the draft's steps, and returns the authors who contributed to the final values of the targets. */
function authorsByTarget(
  targets: EditTarget[],
  steps: readonly AuthoredStep[],
  start: Matrix,
): (AuthorId | undefined)[] {
  const histories = targets.map((target) => new TargetHistory(target, start));
  const bySubject = new Map<string, TargetHistory[]>();
  for (const history of histories)
    for (const subject of history.target.subjects) ensure(bySubject, subject, () => []).push(history);

  let matrix = start;
  for (const [at, { authorId, edits, loadBase }] of steps.entries()) {
    const newBase = at > 0 ? loadBase?.() : undefined;
    matrix = replayEdits(newBase ?? matrix, edits);
    if (newBase) for (const history of histories) history.observe(matrix, undefined);
    else
      for (const subject of new Set(edits.flatMap(subjectsOf)))
        for (const history of bySubject.get(subject) ?? []) history.observe(matrix, authorId);
  }
  return histories.flatMap((history) => history.authors());
}

/**
 * Renaming a key removes the item and adds a copy in one step. Whoever edited the item counts as an author of the copy.
 */
function authorsOfRenamed(remaining: readonly Edit[], steps: readonly AuthoredStep[]): AuthorId[] {
  const editedBy = new Map<string, Set<AuthorId>>();
  const copiedFrom = new Map<string, AuthorId[]>();
  for (const { authorId, edits } of steps.filter(({ loadBase }, at) => at === 0 || !loadBase)) {
    for (const list of LISTS) {
      const removed = edits.flatMap((edit) =>
        edit.type === "remove" && edit.list === list ? itemSubject(list, edit.key) : [],
      );
      const earlier = new Set(
        removed.flatMap((item) => [...(editedBy.get(item) ?? []), ...(copiedFrom.get(item) ?? [])]),
      );
      earlier.delete(authorId);
      for (const edit of earlier.size > 0 ? edits : [])
        if (edit.type === "add" && edit.list === list) copiedFrom.set(itemSubject(list, edit.item.key), [...earlier]);
    }
    for (const edit of edits) {
      const items =
        edit.type === "set-cell" ? [...subjectsOf(edit), itemSubject("roles", edit.role)] : subjectsOf(edit);
      for (const item of items) ensure(editedBy, item, () => new Set()).add(authorId);
    }
  }
  return remaining.flatMap(
    (edit) => (edit.type === "add" && copiedFrom.get(itemSubject(edit.list, edit.item.key))) || [],
  );
}

/**
 * The authors whose edits are still part of the draft. They may not approve it, so an unclear case counts as an author.
 */
export function authorsOfRemainingEdits(base: Matrix, edited: Matrix, steps: readonly AuthoredStep[]): Set<AuthorId> {
  const remaining = editsBetween(base, edited);
  const targets = remaining.flatMap((edit) => targetsOf(edit, base));
  const conflictResolutions = steps.filter(({ isEdit, loadBase }, at) => at > 0 && loadBase && isEdit);
  return new Set([
    ...authorsByTarget(targets, steps, steps[0]?.loadBase?.() ?? base).filter((authorId) => authorId !== undefined),
    ...authorsOfRenamed(remaining, steps),
    ...conflictResolutions.map(({ authorId }) => authorId),
  ]);
}
