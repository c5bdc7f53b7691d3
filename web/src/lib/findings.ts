import { findingsOf } from "@rolegrid/shared/findings/checks";
import type { Finding } from "@rolegrid/shared/findings/finding";
import { useQuery } from "@tanstack/react-query";
import type { InferResponseType } from "hono/client";
import { useMemo } from "react";
import { call, matrixApi } from "./api";
import type { ChangeReport } from "./change-report";
import { liveQuery } from "./live";
import { useWorkspace } from "./workspace";

export type Dismissal = InferResponseType<typeof matrixApi.dismissals.$get>["dismissals"][number];

/** Those of the built-in checks, for the matrix after the change. */
export function useFindings({ after, population }: ChangeReport): {
  open: Finding[];
  dismissed: [Finding, Dismissal][];
} {
  const { slug } = useWorkspace();
  const findings = useMemo(() => findingsOf(after, population.roleSets), [after, population]);
  const dismissals = useQuery(
    liveQuery(["dismissals", slug], () => call(matrixApi.dismissals.$get({ param: { slug } }))),
  ).data?.dismissals;
  const byId = new Map(dismissals?.map((dismissal) => [dismissal.findingId, dismissal]));
  return {
    open: findings.filter(({ id }) => !byId.has(id)),
    dismissed: findings.flatMap((finding): [Finding, Dismissal][] => {
      const dismissal = byId.get(finding.id);
      return dismissal ? [[finding, dismissal]] : [];
    }),
  };
}
