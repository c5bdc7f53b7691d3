import { groupBy } from "../collections";
import { findByKey, nameIn, nameOf } from "../matrix/lookup";
import { itemsOf, type Matrix } from "../matrix/schema";
import type { ScopeChange } from "../result-types";
import { listOf } from "../text/words";

const MAX_NAMES = 10;

/** An entry for each changed scope, then one for each group of resources that moved between the same two scopes. */
export function describeScopeChanges(
  before: Matrix,
  after: Matrix,
  changes: readonly ScopeChange[],
): { subject: string; sentences: string[] }[] {
  const scopeName = (key: string): string =>
    nameOf(findByKey(itemsOf(after, "scopes"), key) ?? findByKey(itemsOf(before, "scopes"), key) ?? { key });
  const enclosing = (key: string | null): string => (key === null ? "outermost" : `within ${scopeName(key)}`);
  const place = (key: string | null): string => (key === null ? "global" : `per ${scopeName(key)}`);

  function sentence(change: ScopeChange): string {
    switch (change.field) {
      case "key":
        return change.after === null
          ? "It is removed, so roles that are held in it count for nothing."
          : "It is new, so roles that are held in it begin to count.";
      case "within":
        return `Was ${enclosing(change.before)}, now ${enclosing(change.after)}. Assignments count only if they name the new chain of scopes.`;
      case "attr":
        return `Its id was read from ${change.before}, now from ${change.after}.`;
      case "overrides":
        return `A role in it ${change.after ? "now overrides" : "no longer overrides"} the roles in the scopes around it.`;
      case "scope":
        return `Was ${place(change.before)}, now ${place(change.after)}.${change.after === null ? " Only global roles count." : ""}`;
    }
  }

  const groupOf = (change: ScopeChange): string =>
    JSON.stringify(change.field === "scope" ? [change.before, change.after] : change.scope);
  return [...groupBy(changes, groupOf).values()].flatMap((group) => {
    const [first] = group;
    if (!first) return [];
    if (first.field !== "scope") return { subject: `Scope ${scopeName(first.scope)}`, sentences: group.map(sentence) };
    const names = group.flatMap((change) => (change.field === "scope" ? nameIn(after.resources, change.resource) : []));
    return { subject: listOf(names, "and", MAX_NAMES), sentences: [sentence(first)] };
  });
}
