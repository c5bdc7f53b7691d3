import { emptyMatrix } from "@rolegrid/shared/matrix/schema";
import { useQuery } from "@tanstack/react-query";
import type { ComponentProps } from "react";
import type { Pending } from "~/components/states";
import { useJob } from "~/lib/analysis/use-job";
import type { ChangeReport } from "~/lib/change-report";
import { type Population, versionQuery } from "~/lib/queries";
import { useWorkspace } from "~/lib/workspace";

const NOTHING = emptyMatrix("Nothing");
const NOBODY: Population = { at: null, roleSets: [] };

/** In a first deployment everyone gains everything. Past this many resources × sets of roles, it speaks of roles. */
const MOST_PAIRS = 2_000_000;

/** What moving an environment does to today's members. From null, everything is new. */
export function useVersionReport(
  from: number | null,
  to: number,
): { report?: ChangeReport } & ComponentProps<typeof Pending> {
  const { slug, population } = useWorkspace();
  const before = useQuery({ ...versionQuery(slug, from ?? 0), enabled: from !== null });
  const after = useQuery(versionQuery(slug, to));
  const old = from === null ? NOTHING : before.data?.matrix;
  const pairs = (after.data?.matrix.resources.length ?? 0) * population.roleSets.length;
  const counted = from === null && pairs > MOST_PAIRS ? NOBODY : population;
  const job = useJob("report", old && after.data && { before: old, after: after.data.matrix, population: counted });
  return {
    report: job.isPlaceholderData ? undefined : job.data,
    query: [before, after].find(({ error }) => error) ?? job,
  };
}
