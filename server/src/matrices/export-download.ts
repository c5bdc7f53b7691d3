import { z } from "@hono/zod-openapi";
import { EXPORT_FORMATS, EXPORT_TARGETS, exportMatrix, SQL_DIALECTS } from "@rolegrid/shared/export/registry";
import type { Store } from "../db/store";
import { wholeNumber } from "../http/routing";
import type { StoredMatrix } from "./matrices";
import { loadVersion } from "./versions";

/** A query parameter that may be given several times. */
const several = z.union([z.string(), z.array(z.string())]).optional();
const asList = (values: string | string[] | undefined): string[] | undefined =>
  values === undefined ? undefined : [values].flat();

export const exportQuery = z.object({
  format: z.enum(EXPORT_FORMATS),
  dialect: z.enum(SQL_DIALECTS).optional(),
  from: wholeNumber.optional().openapi({ description: "SQL: only the migration from this version." }),
  role: several.openapi({ description: "Markdown: only these roles." }),
  group: several.openapi({ description: "Markdown: only these groups." }),
});

export interface Download {
  fileName: string;
  mediaType: string;
  bytes: Uint8Array<ArrayBuffer>;
}

export async function exportDownload(
  store: Store,
  stored: StoredMatrix,
  number: number,
  { format, dialect, from, role, group }: z.output<typeof exportQuery>,
): Promise<Download> {
  const text = await exportMatrix(loadVersion(store, stored, number).matrix, format, {
    version: number,
    dialect,
    from: from === undefined ? undefined : loadVersion(store, stored, from).matrix,
    roles: asList(role),
    groups: asList(group),
  });
  const { extension, mediaType } = EXPORT_TARGETS[format];
  return {
    fileName: `${stored.slug}-v${number}.${extension}`,
    mediaType: `${mediaType}; charset=utf-8`,
    bytes: new TextEncoder().encode(text),
  };
}
