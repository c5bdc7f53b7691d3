import { call, matrixApi, succeeded } from "~/entities/api/client";

/** Records in the activity log that the page made a file. */
export async function logDownload(slug: string, json: { format: string; source: string }): Promise<void> {
  await call(matrixApi.exports.$post({ param: { slug }, json }));
}

/** The response with the file. Throws `ApiError` if the server refuses. */
export function fetchDownload(request: () => Promise<Response>): Promise<Response> {
  return succeeded(request());
}
