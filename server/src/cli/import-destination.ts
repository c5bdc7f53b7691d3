import type { Imported, ImportOptions } from "@rolegrid/shared/import/import-matrix";
import type { InputFile } from "@rolegrid/shared/import/input-file";
import type { Mapping } from "@rolegrid/shared/import/mapping";
import type { StoredImport } from "../features/imports/store-import";

interface ReadImport extends Pick<ImportOptions, "mapping" | "model"> {
  file: InputFile;
  imported: Imported;
}

/** Where `import --into` stores: a data folder or a server. */
export interface ImportDestination {
  /** Goes before the path of a page. */
  origin: string;
  /** The corrections of the matrix's last import. */
  remembered?: Mapping | null;
  /** Its warnings are only those that reading the file did not give. */
  db(read: ReadImport): StoredImport | Promise<StoredImport>;
}
