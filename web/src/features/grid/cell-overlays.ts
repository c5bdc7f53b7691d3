import { groupBy } from "@rolegrid/shared/collections";
import type { Resource } from "@rolegrid/shared/matrix/schema";
import { memoize } from "@rolegrid/shared/memoize";
import { violationsInRow } from "@rolegrid/shared/rules/evaluate";
import type { Violation } from "@rolegrid/shared/rules/violation";
import { dayOf } from "@rolegrid/shared/text/day";
import { useMemo } from "react";
import { useUnusedGrants } from "~/entities/usage/queries";
import { useWorkspace } from "~/entities/workspace/workspace";

/** A row's rule violations and unused grants. Each is undefined if there are none. */
export interface RowOverlays {
  /** By role. */
  violations: ReadonlyMap<string, readonly Violation[]> | undefined;
  unused: readonly { role: string }[] | undefined;
}

/** The warnings that are drawn on cells: rule violations and unused grants. */
export interface CellOverlays {
  of(resource: Resource): RowOverlays;
  /** Unused grants were asked for, but there is no recent decision log to find them in. */
  isUseUnknown: boolean;
}

export function useCellOverlays(showsUnused: boolean): CellOverlays {
  const { matrix } = useWorkspace();
  const { unused } = useUnusedGrants(showsUnused);
  return useMemo(() => {
    const unusedByRow = groupBy(unused ?? [], ({ resource }) => resource);
    const today = dayOf();
    return {
      of: memoize((resource: Resource): RowOverlays => {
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
