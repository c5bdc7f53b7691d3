import { groupBy } from "@rolegrid/shared/collections";
import type { Resource } from "@rolegrid/shared/matrix/schema";
import { memoize } from "@rolegrid/shared/memoize";
import { violationsInRow } from "@rolegrid/shared/rules/evaluate";
import type { Violation } from "@rolegrid/shared/rules/violation";
import { dayOf } from "@rolegrid/shared/text/day";
import { useMemo } from "react";
import { cellId, useUnusedGrants } from "~/lib/usage";
import { useWorkspace } from "~/lib/workspace";

/** What is laid over the cells, besides the draft's own marks. */
export interface CellNotes {
  violationsAt(role: string, resource: Resource): readonly Violation[];
  isUnused(role: string, resource: Resource): boolean;
  /** The overlay is on, but the log cannot say. */
  isUseUnknown: boolean;
}

const NONE: readonly Violation[] = [];

export function useCellNotes(showsUnused: boolean): CellNotes {
  const { matrix } = useWorkspace();
  const { unused } = useUnusedGrants(showsUnused);
  return useMemo(() => {
    const violationsByRole = memoize((resource: Resource) =>
      groupBy(violationsInRow(matrix, resource, dayOf()), ({ role }) => role),
    );
    const unusedIds = new Set(unused?.map(cellId));
    return {
      violationsAt: (role, resource) => (matrix.rules.length > 0 && violationsByRole(resource).get(role)) || NONE,
      isUnused: (role, { key }) => unusedIds.size > 0 && unusedIds.has(cellId({ role, resource: key })),
      isUseUnknown: unused === null,
    };
  }, [matrix, unused]);
}
