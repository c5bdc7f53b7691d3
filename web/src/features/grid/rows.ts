import { groupBy } from "@rolegrid/shared/collections";
import { headingOf } from "@rolegrid/shared/edits/arrange";
import { findByKey } from "@rolegrid/shared/matrix/lookup";
import type { Resource } from "@rolegrid/shared/matrix/schema";
import { useMemo } from "react";
import { useWorkspace } from "~/entities/workspace/workspace";
import type { GridView } from "./view";

export interface GroupRow {
  type: "group";
  title: string;
  /** The group's resources that pass the filter. */
  resources: Resource[];
  isCollapsed: boolean;
}

export type GridRow = { type: "header" } | GroupRow | { type: "resource"; resource: Resource };

export function useRows(
  { filter, collapsed, chosenRoles }: GridView,
  passes: (resource: Resource) => boolean,
): GridRow[] {
  const { matrix, draftStore } = useWorkspace();
  // Rows that were shown or added stay visible until the filter changes, even if an edit makes them fail it.
  // Otherwise a row could vanish under the pointer, and a new row would seem to be lost.
  const sinceFilterChange = useMemo(
    () => ({ resources: matrix.resources, shown: [] as readonly Resource[] }),
    [filter, chosenRoles, draftStore],
  );

  return useMemo(() => {
    const isEdited = matrix.resources !== sinceFilterChange.resources || sinceFilterChange.shown.length > 0;
    const stays = ({ key }: Resource): boolean =>
      !!findByKey(sinceFilterChange.shown, key) || !findByKey(sinceFilterChange.resources, key);
    sinceFilterChange.shown = matrix.resources.filter((resource) => passes(resource) || (isEdited && stays(resource)));
    const rows: GridRow[] = [{ type: "header" }];
    for (const [title, resources] of groupBy(sinceFilterChange.shown, headingOf)) {
      const isCollapsed = collapsed.includes(title);
      rows.push({ type: "group", title, resources, isCollapsed });
      if (!isCollapsed) for (const resource of resources) rows.push({ type: "resource", resource });
    }
    return rows;
  }, [matrix.resources, passes, sinceFilterChange, collapsed]);
}
