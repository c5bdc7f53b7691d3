import type { Access } from "../access/access";
import { resolverOf } from "../access/resolver";
import { groupBy, unique } from "../collections";
import { gains } from "../compare/change";
import { compareMatrices } from "../compare/compare";
import { applyEdits } from "../edits/apply-edits";
import { addItem } from "../edits/edit";
import { setAccess, type WantedAccess } from "../edits/set-access";
import type { Warning } from "../input-error";
import { cellOf, findByKey, nameIn, requireItem, sameCell } from "../matrix/lookup";
import type { Matrix, Role } from "../matrix/schema";
import { count, listOf, quote } from "../text/words";
import { conditionsLabel } from "./condition-label";
import type { Mapping } from "./mapping";
import { listedKeys, readMark } from "./marks";
import { type Matches, matchItems, type Question } from "./match-items";
import { splitLike } from "./split-like";
import { fold } from "./table";

type Keys = Matches["keys"];

export interface Overlay {
  matrix: Matrix;
  warnings: Warning[];
  questions: Question[];
  /** The keys of the existing roles and resources that the file does not mention. They are kept. */
  lacking: Record<Question["list"], string[]>;
}

function lackingIn(items: readonly { key: string }[], matched: ReadonlyMap<string, string>): string[] {
  const covered = new Set(matched.values());
  return items.flatMap(({ key }) => (covered.has(key) ? [] : key));
}

function unmatched(current: Matrix, source: Matrix, keys: Keys, lacking: Overlay["lacking"]): Warning[] {
  const deleted = source.roles.filter(({ key }) => !keys.roles.has(key)).map(({ key }) => quote(key));
  const lists = (["roles", "resources"] as const).map((list): [string, string[]] => [
    `The file lacks these ${list}, which are kept`,
    lacking[list].map((key) => quote(nameIn(current[list], key))),
  ]);
  lists.push(["These roles of the file have been replaced here, and were left out", deleted]);
  return lists.flatMap(([words, names]) =>
    names.length > 0 ? { message: `${words}: ${listOf(names, "and", 10)}.` } : [],
  );
}

/**
 * Whether the imported cell is just the label of the cell's current conditions, as in an exported table that is
 * imported again.
 */
function restates(current: Matrix, now: Access, source: Matrix, stated: Access): boolean {
  if (typeof now === "string" || typeof stated === "string") return false;
  const listed = listedKeys(now.map((key) => conditionsLabel(current, [key])).join(", "));
  if (sameCell(listed.map(fold), stated.map(fold))) return true;
  const mark = readMark(`🔒 ${conditionsLabel(current, now)}`);
  const words = stated.map((key) => nameIn(source.conditions, key)).join(" or ");
  return (
    mark.type === "conditional" && (mark.keys.length > 0 ? sameCell(mark.keys, stated) : fold(words) === mark.text)
  );
}

/** For each row that the import changes, returns the imported access of every role in the file. */
function changedRows(grown: Matrix, source: Matrix, keys: Keys): WantedAccess[] {
  const resolver = resolverOf(grown);
  const theirs = resolverOf(source);
  const [resolved, said] = [resolver.newRow(), theirs.newRow()];
  return source.resources.flatMap((row) => {
    const resource = keys.resources.get(row.key) ?? row.key;
    resolver.fill(resolved, requireItem(grown, "resources", resource));
    theirs.fill(said, row);
    let isSame = true;
    const wanted = [...keys.roles].map(([written, role]): WantedAccess => {
      const now = resolver.accessAt(resolved, resolver.positionOf(role));
      const stated = theirs.accessAt(said, theirs.positionOf(written));
      const matched = typeof stated === "string" ? stated : stated.map((key) => keys.conditions.get(key) ?? key);
      const access = restates(grown, now, source, stated) ? now : matched;
      isSame &&= sameCell(access, now);
      return { resource, role, access };
    });
    return isSame ? [] : wanted;
  });
}

/** Undoes any access that a role missing from the file would gain, through inheritance or `grantsAll`. */
function holdUncovered(current: Matrix, overlaid: Matrix, covered: Set<string>, warnings: Warning[]): Matrix {
  if (current.roles.every(({ key }) => covered.has(key))) return overlaid;
  const spilled = compareMatrices(current, overlaid).cells.filter(
    ({ role, change }) => !covered.has(role) && gains(change),
  );
  if (spilled.length === 0) return overlaid;
  const roles = listOf(unique(spilled.map(({ role }) => quote(role))), "and", 10);
  warnings.push({
    message: `The file lacks ${roles}, so ${count(spilled.length, "cell")} that would have gained access stayed as before.`,
  });
  const resolver = resolverOf(overlaid);
  const held = [...groupBy(spilled, ({ resource }) => resource)].flatMap(([resource, cells]): WantedAccess[] => {
    const row = requireItem(overlaid, "resources", resource);
    const resolved = resolver.fill(resolver.newRow(), row);
    const before = new Map(cells.map((cell) => [cell.role, cell.before]));
    // Pin every role without a cell of its own, because restoring a parent's access would otherwise change its
    // children's.
    return overlaid.roles.flatMap(({ key: role }, position) =>
      cellOf(row, role) ? [] : { role, resource, access: before.get(role) ?? resolver.accessAt(resolved, position) },
    );
  });
  return applyEdits(overlaid, setAccess(overlaid, held));
}

function unanswered({ name, rivals, answer }: Question): Warning | [] {
  if (rivals.length === 0 || answer !== undefined) return [];
  const others = listOf(rivals.map(quote), "or", 5);
  return {
    message: `${quote(name)} may be ${others}, so it was added as new. To match it, say which in a correction.`,
  };
}

/** A new role inherits only from other new roles. An existing role may have more access than the file gives it. */
function asNewRole(role: Role, current: Matrix, isNew: (key: string) => boolean): Role {
  const inherits = role.inherits?.filter(isNew);
  const anonymous = current.roles.some((other) => other.anonymous) ? undefined : role.anonymous;
  return { ...role, anonymous, inherits: inherits?.length ? inherits : undefined };
}

/**
 * Merges an import into the current matrix: the cells that the file covers are overwritten, and the rest are kept. A
 * matrix file replaces the whole matrix instead.
 */
export function overlayImport(
  current: Matrix,
  { matrix: read, complete, mapping }: { matrix: Matrix; complete: boolean; mapping?: Mapping },
): Overlay {
  if (complete)
    return {
      matrix: { ...read, name: current.name },
      warnings: [],
      questions: [],
      lacking: { roles: [], resources: [] },
    };
  const source = splitLike(current, read);
  const { keys, questions } = matchItems(current, source, mapping?.matches);
  const lacking = {
    roles: lackingIn(current.roles, keys.roles),
    resources: lackingIn(current.resources, keys.resources),
  };
  const warnings = [...questions.flatMap(unanswered), ...unmatched(current, source, keys, lacking)];
  const isNew = (list: keyof Keys, key: string): boolean =>
    keys[list].get(key) === key && !findByKey<{ key: string }>(current[list], key);
  const grown = applyEdits(current, [
    ...source.roles
      .filter(({ key }) => isNew("roles", key))
      .map((role) =>
        addItem(
          "roles",
          asNewRole(role, current, (key) => isNew("roles", key)),
        ),
      ),
    ...source.resources
      .filter(({ key }) => isNew("resources", key))
      .map((row) => addItem("resources", { ...row, cells: {} })),
  ]);

  const wanted = changedRows(grown, source, keys);
  const used = new Set(wanted.flatMap(({ access }) => (typeof access === "string" ? [] : access)));
  const conditions = source.conditions.filter(({ key }) => isNew("conditions", key) && used.has(key));
  const ready = applyEdits(
    grown,
    conditions.map((condition) => addItem("conditions", condition)),
  );
  const overlaid = applyEdits(ready, setAccess(ready, wanted));
  return {
    matrix: holdUncovered(current, overlaid, new Set(keys.roles.values()), warnings),
    warnings,
    questions,
    lacking,
  };
}
