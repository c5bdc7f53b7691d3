import { keepPreviousData, skipToken, type UseQueryResult, useQuery } from "@tanstack/react-query";
import { FIXED } from "~/entities/api/query-client";
import { useWorkspace } from "~/entities/workspace/workspace";
import { objectId } from "~/lib/object-id";
import type { MatrixChange } from "./matrix-change";
import { runJob } from "./run-job";
import type { JobArgs, JobName, JobResult } from "./worker";

/**
 * Runs a job in the worker, and returns its result merged with its input. While a newer result is computed, the last
 * one stays and `isPlaceholderData` is true. Nothing runs while the input is undefined.
 */
export function useJob<Name extends JobName>(
  name: Name,
  matrixChange: MatrixChange | undefined,
  ...args: JobArgs<Name>
): UseQueryResult<MatrixChange & JobResult<Name>> {
  const { slug } = useWorkspace();
  return useQuery({
    ...FIXED,
    gcTime: 0,
    placeholderData: keepPreviousData,
    queryKey: [
      "job",
      name,
      matrixChange && [matrixChange.before, matrixChange.after, matrixChange.memberSnapshot].map(objectId),
      matrixChange?.now,
      args,
    ],
    queryFn: matrixChange
      ? async ({ signal }) => ({ ...matrixChange, ...(await runJob({ slug, matrixChange, name, args }, signal)) })
      : skipToken,
  });
}

/** The change that the open draft makes. If a version is open, `before` and `after` are both that version. */
export function useDraftChange(): MatrixChange {
  const { base, matrix, memberSnapshot } = useWorkspace();
  return { before: base, after: matrix, memberSnapshot };
}
