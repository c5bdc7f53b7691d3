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
  /** The server's origin, for links to its pages. Empty for a data folder. */
  origin: string;
  /** The corrections of the matrix's last import. */
  remembered?: Mapping | null;
  /** Stores the import. The result has only the warnings that were not already printed when the file was read. */
  store(read: ReadImport): StoredImport | Promise<StoredImport>;
}
