import type { Preview } from "@rolegrid/shared/export/preview";
import { queryOptions } from "@tanstack/react-query";
import type { InferRequestType } from "hono/client";
import { succeeded, versionApi } from "~/entities/api/client";
import { FIXED } from "~/entities/api/query-client";

export type ExportQuery = InferRequestType<typeof versionApi.export.$get>["query"];

export function exportUrl(slug: string, version: number, query: ExportQuery): string {
  return `/api${versionApi.export.$path({ param: { slug, number: version }, query })}`;
}

export const exportPreviewQuery = (url: string) =>
  queryOptions({
    ...FIXED,
    gcTime: 0,
    queryKey: ["export", url],
    queryFn: async ({ signal }): Promise<Preview> => (await succeeded(fetch(url, { signal }))).json(),
  });

export async function fetchExportText(url: string): Promise<string> {
  return (await succeeded(fetch(url))).text();
}
