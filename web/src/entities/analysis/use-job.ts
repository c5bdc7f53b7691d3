import { memoize } from "@rolegrid/shared/memoize";
import { keepPreviousData, skipToken, type UseQueryResult, useQuery } from "@tanstack/react-query";
import { FIXED } from "~/entities/api/queries";
import { useWorkspace } from "~/entities/workspace/workspace";
import { runJob } from "./run-job";
import type { Sides } from "./sides";
import type { DetailsOf, JobName, ResultOf } from "./worker";

let lastId = 0;
/** A matrix never changes, so its identity stands for its content. */
const idOf = memoize((_: object) => ++lastId);

/**
 * A job's result, with the sides that it is for. While a newer one is worked out the last stays, and
 * `isPlaceholderData` says so. Without sides it waits.
 */
export function useJob<Name extends JobName>(
  name: Name,
  sides: Sides | undefined,
  ...details: DetailsOf<Name>
): UseQueryResult<Sides & ResultOf<Name>> {
  const { slug } = useWorkspace();
  return useQuery({
    ...FIXED,
    gcTime: 0,
    placeholderData: keepPreviousData,
    queryKey: ["job", name, sides && [sides.before, sides.after, sides.memberSnapshot].map(idOf), details],
    queryFn: sides
      ? async ({ signal }) => ({ ...sides, ...(await runJob({ slug, sides, name, details }, signal)) })
      : skipToken,
  });
}

/** From the open draft's base to the draft. On a version, both sides are that version. */
export function useDraftSides(): Sides {
  const { base, matrix, memberSnapshot } = useWorkspace();
  return { before: base, after: matrix, memberSnapshot };
}
