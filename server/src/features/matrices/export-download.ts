import { extname } from "node:path";
import { z } from "@hono/zod-openapi";
import { bundleOf, fileOf } from "@rolegrid/shared/export/bundle";
import { SQL_DIALECTS, USER_ID_TYPES } from "@rolegrid/shared/export/options";
import { downloadName, type ExportFile } from "@rolegrid/shared/export/output";
import { previewOf } from "@rolegrid/shared/export/preview";
import { EXPORT_FORMATS } from "@rolegrid/shared/export/registry";
import { bytesOf, zipOf } from "@rolegrid/shared/export/zip";
import type { Db } from "../../platform/db/connection";
import { wholeNumber } from "../../platform/http/routing";
import type { Actor } from "../activity/actor";
import { recordAlone } from "../activity/write";
import type { StoredMatrix } from "./store";
import { loadVersion } from "./versions";

/** A query parameter that may be given several times. */
const repeatableParam = z.union([z.string(), z.array(z.string())]).optional();
const asList = (values: string | string[] | undefined): string[] | undefined =>
  values === undefined ? undefined : [values].flat();

const format = z.enum(EXPORT_FORMATS);

export const exportQuery = z.object({
  format,
  with: z
    .union([format, z.array(format)])
    .optional()
    .openapi({ description: "Further formats for the bundle." }),
  as: z.enum(["file", "zip", "preview"]).optional().openapi({
    description: "One file; all of them with a README (the default for several formats); or their starts, as JSON.",
  }),
  file: z.string().optional().openapi({ description: "Which file of the bundle, if not the first." }),
  dialect: z.enum(SQL_DIALECTS).optional(),
  from: wholeNumber.optional().openapi({ description: "SQL: only the migration from this version." }),
  prefix: z.string().optional().openapi({ description: "Goes before the name of each table." }),
  usersTable: z.string().optional().openapi({ description: "SQL: the table of users, for foreign keys to its id." }),
  userIdType: z.enum(USER_ID_TYPES).optional(),
  transaction: z
    .enum(["true", "false"])
    .optional()
    .openapi({ description: "SQL and seed: false leaves the transaction to your migration tool." }),
  role: repeatableParam.openapi({ description: "Documents and tests: only these roles." }),
  group: repeatableParam.openapi({ description: "Documents and tests: only these groups." }),
});

export interface Download {
  fileName: string;
  mediaType: string;
  bytes: Uint8Array<ArrayBuffer>;
}

const MEDIA_TYPES = new Map([
  [".csv", "text/csv"],
  [".html", "text/html"],
  [".json", "application/json"],
  [".md", "text/markdown"],
  [".sql", "application/sql"],
  [".xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"],
  [".zip", "application/zip"],
]);

function downloadOf(file: ExportFile): Download {
  const type = MEDIA_TYPES.get(extname(file.name)) ?? "text/plain";
  const mediaType = typeof file.content === "string" ? `${type}; charset=utf-8` : type;
  return { fileName: file.name, mediaType, bytes: bytesOf(file) };
}

export async function exportDownload(
  db: Db,
  stored: StoredMatrix,
  number: number,
  { format, with: others = [], as, file, from, role, group, transaction, ...options }: z.output<typeof exportQuery>,
): Promise<Download> {
  const bundle = await bundleOf(loadVersion(db, stored, number).matrix, [format, others].flat(), {
    ...options,
    version: number,
    from: from === undefined ? undefined : loadVersion(db, stored, from).matrix,
    transaction: transaction !== "false",
    roles: asList(role),
    groups: asList(group),
  });
  const stem = `${stored.slug}-v${number}`;
  if (as === "preview") return downloadOf({ name: `${stem}-preview.json`, content: JSON.stringify(previewOf(bundle)) });
  if (as === "zip" || (!as && !file && bundle.outputs.length > 1))
    return downloadOf({ name: `${stem}-${format}.zip`, content: zipOf(bundle.files) });
  const { name, content } = fileOf(bundle, file);
  return downloadOf({ name: downloadName(name, stem, bundle.files), content });
}

export function recordExport(
  db: Db,
  actor: Actor,
  stored: StoredMatrix,
  details: z.output<typeof exportQuery> & { version: number; environment?: string },
): void {
  recordAlone(db, actor, details.as === "preview" ? "export.preview" : "export.download", stored.id, details);
}
