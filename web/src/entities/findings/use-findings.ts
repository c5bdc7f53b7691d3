import type { Violation } from "@rolegrid/shared/rules/violation";
import { type UseQueryResult, useQuery } from "@tanstack/react-query";
import type { SerializableFinding } from "~/entities/analysis/jobs";
import type { MatrixChange } from "~/entities/analysis/matrix-change";
import { useJob } from "~/entities/analysis/use-job";
import { useWorkspace } from "~/entities/workspace/workspace";
import { type Dismissal, dismissalsQuery } from "./queries";

/** The rule violations and the findings of the built-in checks, for the matrix after the change. */
export interface Findings extends MatrixChange {
  violations: Violation[];
  open: SerializableFinding[];
  dismissed: [SerializableFinding, Dismissal][];
}

export function useFindings(matrixChange: MatrixChange): { found?: Findings; query: UseQueryResult } {
  const { slug } = useWorkspace();
  const query = useJob("findings", matrixChange);
  const dismissals = useQuery(dismissalsQuery(slug)).data?.dismissals;
  if (!query.data) return { query };
  const { findings, ...rest } = query.data;
  const byId = new Map(dismissals?.map((dismissal) => [dismissal.findingId, dismissal]));
  const open = findings.filter(({ id }) => !byId.has(id));
  const dismissed = findings.flatMap((finding): Findings["dismissed"] => {
    const dismissal = byId.get(finding.id);
    return dismissal ? [[finding, dismissal]] : [];
  });
  return { query, found: { ...rest, open, dismissed } };
}
