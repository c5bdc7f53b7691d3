import type { Matrix } from "../matrix/schema";

export const SIDES = ["draft", "newest"] as const;
export type Side = (typeof SIDES)[number];

/** What each side has for one thing, in words. */
export interface Conflict extends Record<Side, string> {
  id: string;
  subject: string;
}

/** The three matrices of a merge, and the record of where two of them disagree. */
export class ConflictResolver {
  readonly conflicts = new Map<string, Conflict>();

  constructor(
    readonly base: Matrix,
    readonly draft: Matrix,
    readonly newest: Matrix,
    private readonly choices: ReadonlyMap<string, Side>,
  ) {}

  /** Until the user chooses, what is published stands. */
  settle(target: readonly string[], subject: string, describe: (side: Side) => string): Side {
    const id = JSON.stringify(target);
    if (!this.conflicts.has(id))
      this.conflicts.set(id, { id, subject, draft: describe("draft"), newest: describe("newest") });
    return this.choices.get(id) ?? "newest";
  }
}

/** The side whose value a three-way merge takes, or undefined when both changed it differently. */
export function changedSide<Value>(
  { base, draft, newest }: Record<Side | "base", Value>,
  same: (a: Value, b: Value) => boolean,
): Side | undefined {
  if (same(draft, base) || same(draft, newest)) return "newest";
  return same(newest, base) ? "draft" : undefined;
}
