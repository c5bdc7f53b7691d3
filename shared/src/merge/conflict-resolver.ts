import type { Matrix } from "../matrix/schema";

export const MERGE_SIDES = ["draft", "newest"] as const;
export type MergeSide = (typeof MERGE_SIDES)[number];

/** One conflict, with a description of each side's value. */
export interface Conflict extends Record<MergeSide, string> {
  id: string;
  subject: string;
}

/** Holds the three matrices of a merge, records its conflicts, and applies the user's choices. */
export class ConflictResolver {
  readonly conflicts = new Map<string, Conflict>();

  constructor(
    readonly base: Matrix,
    readonly draft: Matrix,
    readonly newest: Matrix,
    private readonly choices: ReadonlyMap<string, MergeSide>,
  ) {}

  /**
   * Records a conflict and returns the side that wins it. Until the user chooses, the newest published version wins.
   */
  resolve(target: readonly string[], subject: string, describe: (side: MergeSide) => string): MergeSide {
    const id = JSON.stringify(target);
    if (!this.conflicts.has(id))
      this.conflicts.set(id, { id, subject, draft: describe("draft"), newest: describe("newest") });
    return this.choices.get(id) ?? "newest";
  }
}

/** The side whose value a three-way merge takes, or undefined when both changed it differently. */
export function changedSide<Value>(
  { base, draft, newest }: Record<MergeSide | "base", Value>,
  same: (a: Value, b: Value) => boolean,
): MergeSide | undefined {
  if (same(draft, base) || same(draft, newest)) return "newest";
  return same(newest, base) ? "draft" : undefined;
}
