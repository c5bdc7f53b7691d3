import type { z } from "@hono/zod-openapi";
import type { Context } from "hono";
import type { AppEnv } from "../../platform/http/routing";
import { sha256 } from "../../platform/secrets";
import { type Download, exportDownload, type exportQuery, recordExport } from "./export-download";
import { matrixFromRoute } from "./matrix-param";

export const exportReply = {
  200: { description: "The file, with an ETag, and its version's number in Rolegrid-Version." },
  304: { description: "It is the one that If-None-Match names." },
};

export function downloadHeaders({ fileName, mediaType }: Omit<Download, "bytes">): Record<string, string> {
  return { "Content-Type": mediaType, "Content-Disposition": `attachment; filename="${fileName}"` };
}

/** Replies with an export. A 304 reply is not logged, so a pipeline that polls does not fill the activity log. */
export async function sendExport(
  context: Context<AppEnv>,
  version: number,
  query: z.output<typeof exportQuery>,
  environment?: string,
): Promise<Response> {
  const { db, account } = context.var;
  const stored = matrixFromRoute(context);
  const file = await exportDownload(db, stored, version, query);
  const headers = { ETag: `"${sha256(file.bytes)}"`, "Rolegrid-Version": String(version) };
  // A proxy that compresses the response adds "W/" to the ETag.
  const known = context.req
    .header("if-none-match")
    ?.split(",")
    .map((tag) => tag.trim().replace(/^W\//, ""));
  if (known?.includes(headers.ETag)) return context.body(null, 304, headers);
  recordExport(db, account, stored, { version, environment, ...query });
  return context.body(file.bytes, 200, { ...headers, ...downloadHeaders(file) });
}
