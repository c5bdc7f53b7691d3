import { emptyMatrix } from "@rolegrid/shared/matrix/schema";
import { useQuery } from "@tanstack/react-query";
import type { ComponentProps } from "react";
import type { ChangeReport } from "~/entities/analysis/change-report";
import { useJob } from "~/entities/analysis/use-job";
import type { StoredMemberSnapshot } from "~/entities/member-snapshots/queries";
import { versionQuery } from "~/entities/versions/queries";
import { useWorkspace } from "~/entities/workspace/workspace";
import type { Pending } from "~/ui/states";

const NOTHING = emptyMatrix("Nothing");
const NOBODY: StoredMemberSnapshot = { at: null, roleSets: [] };

/** In a first deployment everyone gains everything. Past this many resources × sets of roles, it speaks of roles. */
const MOST_PAIRS = 2_000_000;

/** What moving an environment does to today's members. From null, everything is new. */
export function useVersionReport(
  from: number | null,
  to: number,
): { report?: ChangeReport } & ComponentProps<typeof Pending> {
  const { slug, memberSnapshot } = useWorkspace();
  const before = useQuery({ ...versionQuery(slug, from ?? 0), enabled: from !== null });
  const after = useQuery(versionQuery(slug, to));
  const old = from === null ? NOTHING : before.data?.matrix;
  const pairs = (after.data?.matrix.resources.length ?? 0) * memberSnapshot.roleSets.length;
  const counted = from === null && pairs > MOST_PAIRS ? NOBODY : memberSnapshot;
  const job = useJob("report", old && after.data && { before: old, after: after.data.matrix, memberSnapshot: counted });
  return {
    report: job.isPlaceholderData ? undefined : job.data,
    query: [before, after].find(({ error }) => error) ?? job,
  };
}
