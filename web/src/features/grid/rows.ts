import { groupBy } from "@rolegrid/shared/collections";
import { headingOf } from "@rolegrid/shared/edits/arrange";
import { findByKey } from "@rolegrid/shared/matrix/lookup";
import type { Resource } from "@rolegrid/shared/matrix/schema";
import { useMemo } from "react";
import { useWorkspace } from "~/entities/workspace/workspace";
import type { View } from "./view";

export interface GroupRow {
  type: "group";
  title: string;
  /** Those that the filter shows. */
  resources: Resource[];
  isCollapsed: boolean;
}

export type GridRow = { type: "header" } | GroupRow | { type: "resource"; resource: Resource };

export function useRows({ filter, collapsed, chosenRoles }: View, passes: (resource: Resource) => boolean): GridRow[] {
  const { matrix, draftStore } = useWorkspace();
  // A row stays until the filter changes. If an edit made it vanish, the next click would land on another row.
  // So does a row that is added meanwhile, which would otherwise seem to be lost.
  const since = useMemo(
    () => ({ resources: matrix.resources, shown: [] as readonly Resource[] }),
    [filter, chosenRoles, draftStore],
  );

  return useMemo(() => {
    const isEdited = matrix.resources !== since.resources || since.shown.length > 0;
    const stays = ({ key }: Resource): boolean => !!findByKey(since.shown, key) || !findByKey(since.resources, key);
    since.shown = matrix.resources.filter((resource) => passes(resource) || (isEdited && stays(resource)));
    const rows: GridRow[] = [{ type: "header" }];
    for (const [title, resources] of groupBy(since.shown, headingOf)) {
      const isCollapsed = collapsed.includes(title);
      rows.push({ type: "group", title, resources, isCollapsed });
      if (!isCollapsed) for (const resource of resources) rows.push({ type: "resource", resource });
    }
    return rows;
  }, [matrix.resources, passes, since, collapsed]);
}
