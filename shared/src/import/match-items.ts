import { heldRole } from "../access/hierarchy";
import { groupBy, unique } from "../collections";
import { findByKey, kindOf, nameOf } from "../matrix/lookup";
import type { Matrix, Resource } from "../matrix/schema";
import type { Mapping } from "./mapping";
import { fold } from "./table";

type Named = { key: string; name?: string };

type Answers = NonNullable<Mapping["matches"]>;

/** An imported role or resource that may be new, or may be an existing one under another name. */
export interface Question {
  list: "roles" | "resources";
  key: string;
  name: string;
  /** The keys of the existing items that its name matches, if the match is ambiguous. */
  rivals: string[];
  /** The user's answer: the key of an existing item, or null for a new item. */
  answer?: string | null;
}

export interface Matches {
  /**
   * Maps each imported key to its key in the current matrix. A new item keeps its key. A role that was deleted here is
   * left out.
   */
  keys: Record<"roles" | "conditions" | "resources", Map<string, string>>;
  questions: Question[];
}

/** Pairs imported items with existing ones. If two imported items match the same existing one, neither is paired. */
function pair<Item extends Named>(
  here: readonly Item[],
  there: readonly Item[],
  finderIn: (unclaimed: Item[]) => (item: Item) => Item[],
  answers: Answers = [],
): { keys: Map<string, string>; open: Omit<Question, "list">[] } {
  const keys = new Map(there.map(({ key }) => [key, key]));
  const unclaimed = new Set(here.filter(({ key }) => !findByKey(there, key)));
  const unknown = there.filter(({ key }) => !findByKey(here, key));
  const open = new Map<Item, Omit<Question, "list">>(
    unclaimed.size > 0 ? unknown.map((item) => [item, { key: item.key, name: nameOf(item), rivals: [] }]) : [],
  );
  for (const { from, to } of answers) {
    const [item, target] = [findByKey(there, from), to === null ? undefined : findByKey(here, to)];
    const question = item && open.get(item);
    if (!question || question.answer !== undefined || (to !== null && !(target && unclaimed.delete(target)))) continue;
    question.answer = to;
    keys.set(from, to ?? from);
  }
  const find = finderIn([...unclaimed]);
  const claims = [...open].flatMap(([item, question]) =>
    question.answer === undefined ? { item, question, fitting: find(item) } : [],
  );
  const claimants = groupBy(claims, ({ fitting }) => fitting[0]);
  for (const { item, question, fitting } of claims) {
    const [found, rival] = fitting;
    question.rivals = fitting.map(({ key }) => key);
    if (!found || rival || claimants.get(found)?.length !== 1) continue;
    keys.set(item.key, found.key);
    unclaimed.delete(found);
    open.delete(item);
  }
  return { keys, open: [...open.values()].filter(({ answer }) => answer !== undefined || unclaimed.size > 0) };
}

function byName<Item extends Named>(items: Item[]): (item: Item) => Item[] {
  const labels = items.flatMap((item) => unique([item.key, nameOf(item)].map(fold)).map((label) => ({ label, item })));
  const byLabel = groupBy(labels, ({ label }) => label);
  return (item) => byLabel.get(fold(nameOf(item)))?.map((fitting) => fitting.item) ?? [];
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
export function matchItems(current: Matrix, source: Matrix, answers: Answers = []): Matches {
  const live = source.roles.filter(({ key }) => findByKey(current.roles, key) ?? !heldRole(current.roles, key));
  const answered = groupBy(answers, ({ list }) => list);
  const roles = pair(current.roles, live, byName, answered.get("roles"));
  const resources = pair(current.resources, source.resources, byNameOrAddress, answered.get("resources"));
  return {
    keys: {
      roles: roles.keys,
      conditions: pair(current.conditions, source.conditions, byName).keys,
      resources: resources.keys,
    },
    questions: [
      ...roles.open.map((open): Question => ({ ...open, list: "roles" })),
      ...resources.open.map((open): Question => ({ ...open, list: "resources" })),
    ],
  };
}
