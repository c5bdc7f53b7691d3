import { ensure } from "@rolegrid/shared/collections";
import type { Violation } from "@rolegrid/shared/rules/violation";
import { useMemo } from "react";
import type { ChangeReport } from "~/lib/change-report";
import { useRuleVerdict } from "~/lib/rule-verdict";
import { useUnusedGrants } from "~/lib/usage";

/** What is laid over the cells, besides the draft's own marks. */
export interface CellNotes {
  violationsAt(role: string, resource: string): readonly Violation[];
  isUnused(role: string, resource: string): boolean;
  /** The overlay is on, but the log cannot say. */
  isUseUnknown: boolean;
}

const NONE: readonly Violation[] = [];
const idOf = (role: string, resource: string): string => `${role}\n${resource}`;

export function useCellNotes(report: ChangeReport, showsUnused: boolean): CellNotes {
  const { open } = useRuleVerdict(report);
  const { unused } = useUnusedGrants(showsUnused);
  return useMemo(() => {
    const violations = new Map<string, Violation[]>();
    for (const violation of open) {
      const { rule, role, items } = violation;
      if (role !== undefined && rule.type !== "separate-roles")
        for (const resource of items) ensure(violations, idOf(role, resource), () => []).push(violation);
    }
    const unusedIds = new Set(unused?.map(({ role, resource }) => idOf(role, resource)));
    return {
      violationsAt: (role, resource) => violations.get(idOf(role, resource)) ?? NONE,
      isUnused: (role, resource) => unusedIds.has(idOf(role, resource)),
      isUseUnknown: unused === null,
    };
  }, [open, unused]);
}
