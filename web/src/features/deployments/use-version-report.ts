import { emptyMatrix } from "@rolegrid/shared/matrix/schema";
import { useQuery } from "@tanstack/react-query";
import type { ComponentProps } from "react";
import type { ChangeReport } from "~/entities/analysis/change-report";
import { useJob } from "~/entities/analysis/use-job";
import type { StoredMemberSnapshot } from "~/entities/member-snapshots/queries";
import { versionQuery } from "~/entities/versions/queries";
import { useWorkspace } from "~/entities/workspace/workspace";
import type { Pending } from "~/ui/states";

const EMPTY_MATRIX = emptyMatrix("Nothing");
const NO_MEMBERS: StoredMemberSnapshot = { at: null, roleSets: [] };

/**
 * In a first deployment every member gains everything. Above this many resources × role sets, the
 * report counts only roles.
 */
const MAX_PAIRS = 2_000_000;

/** The impact on the current members of going from one version to another. `from` is null for a first deployment. */
export function useVersionReport(
  from: number | null,
  to: number,
): { report?: ChangeReport } & ComponentProps<typeof Pending> {
  const { slug, memberSnapshot } = useWorkspace();
  const before = useQuery({ ...versionQuery(slug, from ?? 0), enabled: from !== null });
  const after = useQuery(versionQuery(slug, to));
  const old = from === null ? EMPTY_MATRIX : before.data?.matrix;
  const pairs = (after.data?.matrix.resources.length ?? 0) * memberSnapshot.roleSets.length;
  const counted = from === null && pairs > MAX_PAIRS ? NO_MEMBERS : memberSnapshot;
  const job = useJob("report", old && after.data && { before: old, after: after.data.matrix, memberSnapshot: counted });
  return {
    report: job.isPlaceholderData ? undefined : job.data,
    query: [before, after].find(({ error }) => error) ?? job,
  };
}
