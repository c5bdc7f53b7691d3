import { groupBy } from "@rolegrid/shared/collections";
import type { Resource } from "@rolegrid/shared/matrix/schema";
import { memoize } from "@rolegrid/shared/memoize";
import { violationsInRow } from "@rolegrid/shared/rules/evaluate";
import type { Violation } from "@rolegrid/shared/rules/violation";
import { dayOf } from "@rolegrid/shared/text/day";
import { useMemo } from "react";
import { useUnusedGrants } from "~/entities/usage/queries";
import { useWorkspace } from "~/entities/workspace/workspace";

/** Each is undefined in a row that has none. */
export interface RowNotes {
  /** By role. */
  violations: ReadonlyMap<string, readonly Violation[]> | undefined;
  unused: readonly { role: string }[] | undefined;
}

/** What is laid over the cells, besides the draft's own marks. */
export interface CellNotes {
  of(resource: Resource): RowNotes;
  /** The overlay is on, but the log cannot say. */
  isUseUnknown: boolean;
}

export function useCellNotes(showsUnused: boolean): CellNotes {
  const { matrix } = useWorkspace();
  const { unused } = useUnusedGrants(showsUnused);
  return useMemo(() => {
    const unusedByRow = groupBy(unused ?? [], ({ resource }) => resource);
    const today = dayOf();
    return {
      of: memoize((resource: Resource): RowNotes => {
        const violations = violationsInRow(matrix, resource, today);
        return {
          violations: violations.length > 0 ? groupBy(violations, ({ role }) => role ?? "") : undefined,
          unused: unusedByRow.get(resource.key),
        };
      }),
      isUseUnknown: unused === null,
    };
  }, [matrix, unused]);
}
