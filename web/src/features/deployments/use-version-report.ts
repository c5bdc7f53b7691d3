import { emptyMatrix } from "@rolegrid/shared/matrix/schema";
import { useQuery } from "@tanstack/react-query";
import type { ComponentProps } from "react";
import type { Pending } from "~/components/states";
import { type ChangeReport, changeReport } from "~/lib/change-report";
import { versionQuery } from "~/lib/queries";
import { useWorkspace } from "~/lib/workspace";

const NOTHING = emptyMatrix("Nothing");

/** What moving an environment does to today's members. From null, everything is new. */
export function useVersionReport(
  from: number | null,
  to: number,
): { report?: ChangeReport } & ComponentProps<typeof Pending> {
  const { slug, population } = useWorkspace();
  const before = useQuery({ ...versionQuery(slug, from ?? 0), enabled: from !== null });
  const after = useQuery(versionQuery(slug, to));
  const old = from === null ? NOTHING : before.data?.matrix;
  return {
    report: old && after.data && changeReport(old, after.data.matrix, population),
    query: before.error ? before : after,
  };
}
