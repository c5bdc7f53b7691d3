import { existsSync } from "node:fs";
import { join } from "node:path";
import { decodeFile } from "@rolegrid/shared/import/decode";
import type { ImportOptions } from "@rolegrid/shared/import/import-matrix";
import { type Mapping, parseMapping } from "@rolegrid/shared/import/mapping";
import { readWith } from "./files";
import type { DataOption } from "./options";

export interface CorrectionOptions extends DataOption {
  mapping?: string;
  model?: string;
  into?: string;
}

async function rememberedFor(data: string, slug: string): Promise<Mapping | null | undefined> {
  if (!existsSync(join(data, "rolegrid.db"))) return undefined;
  const [{ openStore }, { findMatrix }] = await Promise.all([import("../db/store"), import("../matrices/matrices")]);
  const store = openStore(data, { create: false });
  try {
    return findMatrix(store, slug)?.importMapping;
  } finally {
    store.$client.close();
  }
}

/** What the command line adds to a file: its corrections, given or remembered, and its Casbin model. */
export async function correctionsFor({ mapping, model, into, data }: CorrectionOptions): Promise<ImportOptions> {
  const options: ImportOptions = {};
  if (mapping !== undefined)
    options.mapping = (
      await readWith(mapping, async (file) => ({ parsed: parseMapping(await decodeFile(file)), warnings: [] }))
    ).parsed;
  else if (into !== undefined) options.remembered = await rememberedFor(data, into);
  if (model !== undefined) options.model = (await readWith(model, async (file) => ({ file, warnings: [] }))).file;
  return options;
}
