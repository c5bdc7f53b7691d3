import type { Interpretation } from "@rolegrid/shared/import/interpret-file";
import type { Mapping } from "@rolegrid/shared/import/mapping";
import type { MergedImport } from "@rolegrid/shared/import/merge-import";
import type { Matrix } from "@rolegrid/shared/matrix/schema";

export interface Upload {
  file: File;
  /** The model of a Casbin policy. */
  model?: File;
}

export interface PreviewRequest extends Upload {
  id: number;
  mapping: Mapping;
  /** The existing matrix, if the file is imported into one. */
  current?: Matrix;
}

export interface ImportPreview extends Interpretation, Pick<MergedImport, "questions" | "lacking"> {
  /** The first lines of a file that has no tables to show. */
  lines: string[];
  isMatrixFile: boolean;
  isCasbin: boolean;
  isLegacyText: boolean;
  /** How many cells of the existing matrix the import changes. */
  cellsChanged?: number;
  /** Whether it changes a scope of the existing matrix, or which resources are in one. */
  changesScopes?: boolean;
}

export const STEPS = ["Reading", "Making sense of", "Comparing"] as const;

export type WorkerMessage = { id: number; step: number } | { id: number; preview: ImportPreview };
