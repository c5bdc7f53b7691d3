import { queryOptions } from "@tanstack/react-query";
import type { InferResponseType } from "hono/client";
import { call, matrixApi, withFile } from "~/entities/api/client";
import { FIXED, polledQuery } from "~/entities/api/query-client";
import { refreshOverviews } from "~/entities/matrices/queries";

const auditApi = matrixApi.audits[":id"];

export type StoredAudit = InferResponseType<typeof auditApi.$get>;
export type Finding = StoredAudit["report"]["findings"][number];
export type Route = StoredAudit["report"]["routes"][number];

export const auditsQuery = (slug: string) =>
  polledQuery(["audits", slug], () => call(matrixApi.audits.$get({ param: { slug } })));

/** The server counts missing resources against the newest version, so that version is part of the key. */
export const auditQuery = (slug: string, id: number, newestVersion: number) =>
  queryOptions({
    ...FIXED,
    queryKey: ["audit", slug, id, newestVersion],
    queryFn: () => call(auditApi.$get({ param: { slug, id } })),
  });

/** Audits a zip of source code, and returns the id of the report. */
export async function auditZip(slug: string, file: File): Promise<number> {
  const name = file.name.replace(/\.zip$/i, "").slice(0, 200) || "application";
  return (await call(matrixApi.audits.zip.$post({ param: { slug }, query: { name } }, withFile(file)))).id;
}

/** Opens a draft with a resource for each audited route that the matrix lacks. */
export async function draftMissingResources(
  slug: string,
  id: number,
): Promise<InferResponseType<typeof auditApi.draft.$post>> {
  const result = await call(auditApi.draft.$post({ param: { slug, id } }));
  await refreshOverviews();
  return result;
}
