import { heldRole } from "../access/hierarchy";
import { groupBy, unique } from "../collections";
import { findByKey, kindOf, nameOf } from "../matrix/lookup";
import type { Matrix, Resource } from "../matrix/schema";
import { fold } from "../text/fold";
import type { Mapping } from "./mapping";

type NamedItem = { key: string; name?: string };

type MatchAnswers = NonNullable<Mapping["matches"]>;

/** An imported role or resource that may be new, or may be an existing one under another name. */
export interface MatchQuestion {
  list: "roles" | "resources";
  key: string;
  name: string;
  /** The keys of the existing items that its name matches, if the match is ambiguous. */
  candidates: string[];
  /** The user's answer: the key of an existing item, or null for a new item. */
  answer?: string | null;
}

export interface Matches {
  /**
   * Maps each imported key to its key in the current matrix. A new item keeps its key. A role that was deleted here is
   * left out.
   */
  keys: Record<"roles" | "conditions" | "resources", Map<string, string>>;
  questions: MatchQuestion[];
}

/** Pairs imported items with existing ones. If two imported items match the same existing one, neither is paired. */
function pairItems<Item extends NamedItem>(
  existing: readonly Item[],
  imported: readonly Item[],
  createFinder: (unmatched: Item[]) => (item: Item) => Item[],
  answers: MatchAnswers = [],
): { keys: Map<string, string>; open: Omit<MatchQuestion, "list">[] } {
  const keys = new Map(imported.map(({ key }) => [key, key]));
  const unmatched = new Set(existing.filter(({ key }) => !findByKey(imported, key)));
  const unknown = imported.filter(({ key }) => !findByKey(existing, key));
  const open = new Map<Item, Omit<MatchQuestion, "list">>(
    unmatched.size > 0 ? unknown.map((item) => [item, { key: item.key, name: nameOf(item), candidates: [] }]) : [],
  );
  for (const { from, to } of answers) {
    const [item, target] = [findByKey(imported, from), to === null ? undefined : findByKey(existing, to)];
    const question = item && open.get(item);
    if (!question || question.answer !== undefined || (to !== null && !(target && unmatched.delete(target)))) continue;
    question.answer = to;
    keys.set(from, to ?? from);
  }
  const find = createFinder([...unmatched]);
  const matches = [...open].flatMap(([item, question]) =>
    question.answer === undefined ? { item, question, found: find(item) } : [],
  );
  const matchesByTarget = groupBy(matches, ({ found }) => found[0]);
  for (const { item, question, found } of matches) {
    const [first, second] = found;
    question.candidates = found.map(({ key }) => key);
    if (!first || second || matchesByTarget.get(first)?.length !== 1) continue;
    keys.set(item.key, first.key);
    unmatched.delete(first);
    open.delete(item);
  }
  return { keys, open: [...open.values()].filter(({ answer }) => answer !== undefined || unmatched.size > 0) };
}

function byName<Item extends NamedItem>(items: Item[]): (item: Item) => Item[] {
  const labels = items.flatMap((item) => unique([item.key, nameOf(item)].map(fold)).map((label) => ({ label, item })));
  const byLabel = groupBy(labels, ({ label }) => label);
  return (item) => byLabel.get(fold(nameOf(item)))?.map((found) => found.item) ?? [];
}

/**
 * Matches resources by address or by name. Keys that differ only in case never match, because they are different
 * permissions.
 */
function byNameOrAddress(rows: Resource[]): (row: Resource) => Resource[] {
  const addressOf = (row: Resource): string | undefined => row.path && [kindOf(row), row.method, row.path].join("\n");
  const addresses = new Map(rows.filter(addressOf).map((row) => [addressOf(row), [row]]));
  const names = groupBy(rows, (row) => fold(nameOf(row)));
  return (row) => {
    const named = (names.get(fold(nameOf(row))) ?? []).filter(
      (other) => nameOf(other) !== other.key || nameOf(row) === other.key,
    );
    // The groups must agree: "Delete" under Orders is a different resource from "Delete" under Drafts.
    const grouped = named.filter(
      ({ group }) => !group || !row.group || fold(group) === fold(row.group) || nameOf(row) === row.key,
    );
    const exact = named.filter(({ group = "" }) => fold(group) === fold(row.group ?? ""));
    return addresses.get(addressOf(row)) ?? (exact.length === 1 ? exact : grouped);
  };
}

/**
 * Matches the imported roles, resources and conditions to the current matrix: by key, then by the user's answers, then
 * by name.
 */
export function matchItems(current: Matrix, imported: Matrix, answers: MatchAnswers = []): Matches {
  const live = imported.roles.filter(({ key }) => findByKey(current.roles, key) ?? !heldRole(current.roles, key));
  const answered = groupBy(answers, ({ list }) => list);
  const roles = pairItems(current.roles, live, byName, answered.get("roles"));
  const resources = pairItems(current.resources, imported.resources, byNameOrAddress, answered.get("resources"));
  return {
    keys: {
      roles: roles.keys,
      conditions: pairItems(current.conditions, imported.conditions, byName).keys,
      resources: resources.keys,
    },
    questions: [
      ...roles.open.map((open): MatchQuestion => ({ ...open, list: "roles" })),
      ...resources.open.map((open): MatchQuestion => ({ ...open, list: "resources" })),
    ],
  };
}
