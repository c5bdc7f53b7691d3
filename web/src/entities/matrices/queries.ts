import { queryOptions } from "@tanstack/react-query";
import { api, call, type JsonOf, matrixApi } from "~/entities/api/client";
import { invalidate } from "~/entities/api/query-client";

/** Covers the list of matrices and each one's overview: its newest version, drafts, environments and member count. */
export const OVERVIEW_KEY = ["overview"];

export const matricesQuery = queryOptions({
  queryKey: OVERVIEW_KEY,
  queryFn: async () => (await call(api.matrices.$get())).matrices,
  refetchInterval: 10_000,
});

export const overviewQuery = (slug: string) =>
  queryOptions({ queryKey: [...OVERVIEW_KEY, slug], queryFn: () => call(matrixApi.$get({ param: { slug } })) });

export const refreshOverviews = (): Promise<void> => invalidate(OVERVIEW_KEY);

export const createMatrix = (json: JsonOf<typeof api.matrices.$post>) => call(api.matrices.$post({ json }));

export const createExampleMatrix = () => call(api.example.$post());
