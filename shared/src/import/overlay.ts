import { resolverOf } from "../access/resolver";
import { gains } from "../compare/change";
import { compareMatrices } from "../compare/compare";
import { applyEdits } from "../edits/apply-edits";
import { addItem, type Edit } from "../edits/edit";
import { setAccess, type WantedAccess } from "../edits/set-access";
import type { Warning } from "../input-error";
import { finderOf } from "../matrix/finder";
import { cellOf, findByKey, nameOf, sameCell } from "../matrix/lookup";
import type { ItemOf, Matrix } from "../matrix/schema";
import { count, listOf, quote } from "../text/words";

type List = "roles" | "resources" | "conditions";

/** For each of the source's keys, the key that it has in the current matrix; and the edits that add the rest. */
function match(
  list: List,
  current: Matrix,
  source: Matrix,
  warnings: Warning[],
): { keys: Map<string, string>; edits: Edit[] } {
  const [here, there]: [readonly ItemOf<List>[], readonly ItemOf<List>[]] = [current[list], source[list]];
  const unclaimed = here.filter(({ key }) => !findByKey(there, key));
  const find = finderOf(unclaimed);
  const taken = new Set<string>();
  const keys = new Map<string, string>();
  const edits: Edit[] = [];
  for (const item of there) {
    const byName = find(nameOf(item));
    // Resource keys that differ only in case are different permissions.
    const fits = byName && !taken.has(byName.key) && (list !== "resources" || byName.name !== undefined);
    const known = findByKey(here, item.key) ?? (fits ? byName : undefined);
    keys.set(item.key, known?.key ?? item.key);
    if (known) taken.add(known.key);
    else edits.push(addItem(list, "cells" in item ? { ...item, cells: {} } : item));
  }
  const lacking = unclaimed.filter(({ key }) => !taken.has(key)).map((item) => quote(nameOf(item)));
  if (lacking.length > 0 && list !== "conditions")
    warnings.push({ message: `The file lacks these ${list}, which are kept: ${listOf(lacking, "and", 10)}.` });
  return { keys, edits };
}

/** The current matrix with every cell that a table covers set as the table says. A matrix file replaces it instead. */
export function overlayImport(
  current: Matrix,
  { matrix: source, complete }: { matrix: Matrix; complete: boolean },
): { matrix: Matrix; warnings: Warning[] } {
  const warnings: Warning[] = [];
  if (complete) return { matrix: { ...source, name: current.name }, warnings };
  const roles = match("roles", current, source, warnings);
  const conditions = match("conditions", current, source, warnings);
  const resources = match("resources", current, source, warnings);
  const grown = applyEdits(current, [...roles.edits, ...conditions.edits, ...resources.edits]);

  const resolver = resolverOf(grown);
  const edits = source.resources.flatMap((row) => {
    const resource = resources.keys.get(row.key) ?? row.key;
    const existing = findByKey(grown.resources, resource) ?? row;
    const wanted = [...roles.keys].map(([written, role]): WantedAccess => {
      const cell = cellOf(row, written) ?? "deny";
      return {
        resource,
        role,
        access: typeof cell === "string" ? cell : cell.map((key) => conditions.keys.get(key) ?? key),
      };
    });
    const resolved = resolver.fill(resolver.newRow(), existing);
    const isSame = wanted.every(
      ({ role, access }) =>
        access !== "inherit" && sameCell(access, resolver.accessAt(resolved, resolver.positionOf(role))),
    );
    return isSame ? [] : setAccess(grown, wanted);
  });
  const overlaid = applyEdits(grown, edits);

  // A role that the file does not name must not gain by inheriting from one that it does.
  const covered = new Set(roles.keys.values());
  const spilled = compareMatrices(grown, overlaid).cells.filter(
    ({ role, change }) => !covered.has(role) && gains(change),
  );
  if (spilled.length === 0) return { matrix: overlaid, warnings };
  warnings.push({
    message: `${count(spilled.length, "cell")} of roles that the file lacks would have gained by inheritance, and were held as they are.`,
  });
  const held = spilled.flatMap(({ role, resource, before }): WantedAccess[] => {
    const row = findByKey(overlaid.resources, resource);
    const named = row
      ? [...covered].map((key) => ({ role: key, resource, access: resolverOf(overlaid).accessOf([key], row) }))
      : [];
    return [{ role, resource, access: before }, ...named];
  });
  return { matrix: applyEdits(overlaid, setAccess(overlaid, held)), warnings };
}
