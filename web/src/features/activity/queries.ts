import { infiniteQueryOptions, keepPreviousData } from "@tanstack/react-query";
import type { InferResponseType } from "hono/client";
import { api, call, type QueryOf, succeeded } from "~/entities/api/client";
import { saveReply } from "~/entities/downloads/download";

const PAGE_SIZE = 100;

export type ActivityEntry = InferResponseType<typeof api.activity.$get>["entries"][number];
type ActivityFilter = Omit<QueryOf<typeof api.activity.export.$get>, "format">;

/** Pages of entries, newest first. */
export const activityQuery = (filter: ActivityFilter) =>
  infiniteQueryOptions({
    queryKey: ["activity", filter],
    initialPageParam: Number.MAX_SAFE_INTEGER,
    queryFn: async ({ pageParam: before }) =>
      (await call(api.activity.$get({ query: { ...filter, before, limit: PAGE_SIZE } }))).entries,
    getNextPageParam: (entries) => entries[PAGE_SIZE - 1]?.id,
    placeholderData: keepPreviousData,
  });

export const downloadActivity = (filter: ActivityFilter, format: "csv" | "jsonl"): Promise<void> =>
  succeeded(api.activity.export.$get({ query: { ...filter, format } })).then(saveReply);
