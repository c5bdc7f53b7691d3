import { levelOf } from "@rolegrid/shared/access/access";
import { resolverOf } from "@rolegrid/shared/access/resolver";
import { groupBy } from "@rolegrid/shared/collections";
import { headingOf } from "@rolegrid/shared/edits/arrange";
import { findByKey, kindOf } from "@rolegrid/shared/matrix/lookup";
import type { Definitions, Resource, Role } from "@rolegrid/shared/matrix/schema";
import { memoize } from "@rolegrid/shared/memoize";
import { useMemo } from "react";
import { useWorkspace } from "~/lib/workspace";
import type { DraftMarks } from "./draft-marks";
import type { Filter, View } from "./view";

export interface GroupRow {
  type: "group";
  title: string;
  /** Those that the filter shows. */
  resources: Resource[];
  isCollapsed: boolean;
}

export type GridRow = { type: "header" } | GroupRow | { type: "resource"; resource: Resource };

const searchTextOf = memoize((resource: Resource) =>
  [resource.key, resource.name, resource.description, headingOf(resource), resource.method, resource.path]
    .join("\n")
    .toLowerCase(),
);

/** Whether a resource passes the filter, "changed only" aside. Tests of access look at the shown roles alone. */
function matcherFor(definitions: Definitions, filter: Filter, roles: readonly Role[]): (resource: Resource) => boolean {
  const { text, kind, risk, access, condition, differencesOnly } = filter;
  const words = text.toLowerCase().split(/\s+/).filter(Boolean);
  const resolver = resolverOf(definitions);
  const positions = roles.map(({ key }) => resolver.positionOf(key));
  const row = resolver.newRow();

  const accessMatches = memoize((resource: Resource): boolean => {
    resolver.fill(row, resource);
    if (differencesOnly && positions.every((position) => row[position] === row[positions[0] ?? 0])) return false;
    return positions.some((position) => {
      const found = resolver.accessAt(row, position);
      return (
        (!access || levelOf(found) === access) &&
        (!condition || (typeof found !== "string" && found.includes(condition)))
      );
    });
  });
  return (resource) =>
    (!kind || kindOf(resource) === kind) &&
    (!risk || resource.risk === risk) &&
    words.every((word) => searchTextOf(resource).includes(word)) &&
    (!(access || condition || differencesOnly) || accessMatches(resource));
}

export function useRows(
  definitions: Definitions,
  { filter, collapsed, chosenRoles }: View,
  roles: readonly Role[],
  marks: DraftMarks,
): GridRow[] {
  const { matrix, session } = useWorkspace();
  const matches = useMemo(() => matcherFor(definitions, filter, roles), [definitions, filter, roles]);
  // A row stays until the filter changes. If an edit made it vanish, the next click would land on another row.
  // So does a row that is added meanwhile, which would otherwise seem to be lost.
  // It starts afresh with each filter and each draft
  const since = useMemo(
    () => ({ shown: new Set<string>(), resources: matrix.resources }),
    [filter, chosenRoles, session],
  );
  const changed = filter.changedOnly ? marks : undefined;

  return useMemo(() => {
    const shown = matrix.resources.filter(
      (resource) =>
        since.shown.has(resource.key) ||
        (matches(resource) && (changed?.has(resource.key) ?? true)) ||
        !findByKey(since.resources, resource.key),
    );
    for (const { key } of shown) since.shown.add(key);
    const rows: GridRow[] = [{ type: "header" }];
    for (const [title, resources] of groupBy(shown, headingOf)) {
      const isCollapsed = collapsed.includes(title);
      rows.push({ type: "group", title, resources, isCollapsed });
      if (!isCollapsed) for (const resource of resources) rows.push({ type: "resource", resource });
    }
    return rows;
  }, [matrix.resources, matches, changed, since, collapsed]);
}
