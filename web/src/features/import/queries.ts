import type { Mapping } from "@rolegrid/shared/import/mapping";
import type { Warning } from "@rolegrid/shared/input-error";
import { queryOptions } from "@tanstack/react-query";
import { api, call, matrixApi } from "~/entities/api/client";
import { FIXED } from "~/entities/api/query-client";
import type { Upload } from "./preview";

export interface Submission extends Upload {
  mapping: Mapping;
  /** The name of a new matrix. An import into an existing matrix ignores it. */
  name: string;
}

export interface ImportResult {
  /** Null if the file changes nothing. */
  draftId: string | null;
  warnings: Warning[];
}

/** The corrections that the user made in the last import into this matrix. */
export const lastMappingQuery = (slug: string) =>
  queryOptions({
    ...FIXED,
    gcTime: 0,
    queryKey: ["import-mapping", slug],
    queryFn: () => call(matrixApi.import.$get({ param: { slug } })),
  });

function multipartBody({ file, model, mapping }: Submission): { init: RequestInit } {
  const body = new FormData();
  body.set("file", file);
  body.set("mapping", JSON.stringify(mapping));
  if (model) body.set("model", model);
  return { init: { body } };
}

export function importNewMatrix(submission: Submission): Promise<{ slug: string }> {
  const query = { fileName: submission.file.name, name: submission.name };
  return call(api.import.$post({ query }, multipartBody(submission)));
}

export function importIntoMatrix(slug: string, submission: Submission): Promise<ImportResult> {
  const query = { fileName: submission.file.name };
  return call(matrixApi.import.$post({ param: { slug }, query }, multipartBody(submission)));
}
