import type { Access } from "../access/access";
import { resolverOf } from "../access/resolver";
import { groupBy, unique } from "../collections";
import { gains } from "../compare/change";
import { compareMatrices } from "../compare/compare";
import { applyEdits } from "../edits/apply-edits";
import { addItem } from "../edits/edit";
import { setAccess, type WantedAccess } from "../edits/set-access";
import type { Warning } from "../input-error";
import { conditionsLabel } from "../matrix/condition-label";
import { cellOf, findByKey, nameIn, requireItem, sameCell } from "../matrix/lookup";
import type { Matrix, Role } from "../matrix/schema";
import { fold } from "../text/fold";
import { count, listOf, quote } from "../text/words";
import type { Mapping } from "./mapping";
import { parseConditionList, readMark } from "./marks";
import { type Matches, type MatchQuestion, matchItems } from "./match-items";
import { mergeScopes } from "./merge-scopes";
import { splitToMatch } from "./split-to-match";

type KeyMaps = Matches["keys"];

export interface MergedImport {
  matrix: Matrix;
  warnings: Warning[];
  questions: MatchQuestion[];
  /** The keys of the existing roles and resources that the file does not mention. They are kept. */
  lacking: Record<MatchQuestion["list"], string[]>;
}

function unmatchedKeys(items: readonly { key: string }[], matched: ReadonlyMap<string, string>): string[] {
  const covered = new Set(matched.values());
  return items.flatMap(({ key }) => (covered.has(key) ? [] : key));
}

function missingItemWarnings(
  current: Matrix,
  imported: Matrix,
  keys: KeyMaps,
  lacking: MergedImport["lacking"],
): Warning[] {
  const deleted = imported.roles.filter(({ key }) => !keys.roles.has(key)).map(({ key }) => quote(key));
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
function isSameConditionLabel(
  current: Matrix,
  currentAccess: Access,
  imported: Matrix,
  importedAccess: Access,
): boolean {
  if (typeof currentAccess === "string" || typeof importedAccess === "string") return false;
  const listed = parseConditionList(currentAccess.map((key) => conditionsLabel(current, [key])).join(", "));
  if (sameCell(listed.map(fold), importedAccess.map(fold))) return true;
  const mark = readMark(`🔒 ${conditionsLabel(current, currentAccess)}`);
  const words = importedAccess.map((key) => nameIn(imported.conditions, key)).join(" or ");
  return (
    mark.type === "conditional" &&
    (mark.keys.length > 0 ? sameCell(mark.keys, importedAccess) : fold(words) === mark.text)
  );
}

/** For each row that the import changes, returns the imported access of every role in the file. */
function changedRows(extended: Matrix, imported: Matrix, keys: KeyMaps): WantedAccess[] {
  const resolver = resolverOf(extended);
  const importedResolver = resolverOf(imported);
  const [currentRow, importedRow] = [resolver.newRow(), importedResolver.newRow()];
  return imported.resources.flatMap((row) => {
    const resource = keys.resources.get(row.key) ?? row.key;
    resolver.fill(currentRow, requireItem(extended, "resources", resource));
    importedResolver.fill(importedRow, row);
    let isSame = true;
    const wanted = [...keys.roles].map(([importedRole, role]): WantedAccess => {
      const currentAccess = resolver.accessAt(currentRow, resolver.positionOf(role));
      const importedAccess = importedResolver.accessAt(importedRow, importedResolver.positionOf(importedRole));
      const matched =
        typeof importedAccess === "string"
          ? importedAccess
          : importedAccess.map((key) => keys.conditions.get(key) ?? key);
      const access = isSameConditionLabel(extended, currentAccess, imported, importedAccess) ? currentAccess : matched;
      isSame &&= sameCell(access, currentAccess);
      return { resource, role, access };
    });
    return isSame ? [] : wanted;
  });
}

/** Undoes any access that a role missing from the file would gain, through inheritance or `grantsAll`. */
function preventIndirectGains(current: Matrix, merged: Matrix, covered: Set<string>, warnings: Warning[]): Matrix {
  if (current.roles.every(({ key }) => covered.has(key))) return merged;
  const gained = compareMatrices(current, merged).cells.filter(
    ({ role, change }) => !covered.has(role) && gains(change),
  );
  if (gained.length === 0) return merged;
  const roles = listOf(unique(gained.map(({ role }) => quote(role))), "and", 10);
  warnings.push({
    message: `The file lacks ${roles}, so ${count(gained.length, "cell")} that would have gained access stayed as before.`,
  });
  const resolver = resolverOf(merged);
  const pinned = [...groupBy(gained, ({ resource }) => resource)].flatMap(([resource, cells]): WantedAccess[] => {
    const row = requireItem(merged, "resources", resource);
    const currentRow = resolver.fill(resolver.newRow(), row);
    const before = new Map(cells.map((cell) => [cell.role, cell.before]));
    // Pin every role without a cell of its own, because restoring a parent's access would otherwise change its
    // children's.
    return merged.roles.flatMap(({ key: role }, position) =>
      cellOf(row, role) ? [] : { role, resource, access: before.get(role) ?? resolver.accessAt(currentRow, position) },
    );
  });
  return applyEdits(merged, setAccess(merged, pinned));
}

function ambiguityWarning({ name, candidates, answer }: MatchQuestion): Warning | [] {
  if (candidates.length === 0 || answer !== undefined) return [];
  const others = listOf(candidates.map(quote), "or", 5);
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
export function mergeImport(
  current: Matrix,
  { matrix: read, complete, mapping, scope }: { matrix: Matrix; complete: boolean; mapping?: Mapping; scope?: string },
): MergedImport {
  if (complete)
    return {
      matrix: { ...read, name: current.name },
      warnings: [],
      questions: [],
      lacking: { roles: [], resources: [] },
    };
  const imported = splitToMatch(current, read);
  const { keys, questions } = matchItems(current, imported, mapping?.matches);
  const lacking = {
    roles: unmatchedKeys(current.roles, keys.roles),
    resources: unmatchedKeys(current.resources, keys.resources),
  };
  const warnings = [...questions.flatMap(ambiguityWarning), ...missingItemWarnings(current, imported, keys, lacking)];
  const isNew = (list: keyof KeyMaps, key: string): boolean =>
    keys[list].get(key) === key && !findByKey<{ key: string }>(current[list], key);
  const extended = applyEdits(current, [
    ...imported.roles
      .filter(({ key }) => isNew("roles", key))
      .map((role) =>
        addItem(
          "roles",
          asNewRole(role, current, (key) => isNew("roles", key)),
        ),
      ),
    ...imported.resources
      .filter(({ key }) => isNew("resources", key))
      .map((row) => addItem("resources", { ...row, scope: undefined, cells: {} })),
  ]);

  const wanted = changedRows(extended, imported, keys);
  const used = new Set(wanted.flatMap(({ access }) => (typeof access === "string" ? [] : access)));
  const conditions = imported.conditions.filter(({ key }) => isNew("conditions", key) && used.has(key));
  const withConditions = applyEdits(
    extended,
    conditions.map((condition) => addItem("conditions", condition)),
  );
  const merged = applyEdits(withConditions, setAccess(withConditions, wanted));
  const guarded = preventIndirectGains(current, merged, new Set(keys.roles.values()), warnings);
  const scoped = mergeScopes(current, imported, guarded, keys.resources, scope);
  return { matrix: scoped.matrix, warnings: [...warnings, ...scoped.warnings], questions, lacking };
}
