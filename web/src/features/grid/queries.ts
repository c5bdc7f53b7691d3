import { queryOptions } from "@tanstack/react-query";
import { call, matrixApi } from "~/entities/api/client";
import { FIXED } from "~/entities/api/query-client";

/** A cell's history changes only when a version is published, so the newest version is part of the key. */
export const cellHistoryQuery = (slug: string, newestVersion: number, cell: { role: string; resource: string }) =>
  queryOptions({
    ...FIXED,
    queryKey: ["cell-history", slug, newestVersion, cell],
    queryFn: () => call(matrixApi["resource-history"].$get({ param: { slug }, query: cell })),
  });
