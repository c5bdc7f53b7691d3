import { InputError, type Warning } from "../input-error";
import { parseMatrixFile } from "../matrix/parse";
import type { Matrix } from "../matrix/schema";
import { decodeFile } from "./decode";
import type { InputFile } from "./input-file";

export interface Imported {
  matrix: Matrix;
  warnings: Warning[];
  /** A matrix file says everything; a table says nothing of inheritance, conditions or rules. */
  complete: boolean;
}

function titleOf(fileName: string): string {
  return (
    fileName
      .replace(/^.*[\\/]/, "")
      .replace(/(\.\w{2,8})?(\.gz)?$/i, "")
      .trim() || "Imported matrix"
  );
}

/** Each guess is a warning; `strict` refuses instead. */
export async function importMatrix(file: InputFile, { strict = false } = {}): Promise<Imported> {
  const warnings: Warning[] = [];
  const text = await decodeFile(file, warnings);
  const complete = /^\s*(\{(?![{%])|\[\s*[{["\]])/.test(text) || /\.json(\.gz)?$/i.test(file.name);
  // The readers load only when needed, which keeps commands on matrix files quick to start.
  const matrix = complete
    ? parseMatrixFile(text)
    : (await import("./read-tables")).matrixFromTables(text, titleOf(file.name), warnings);
  if (strict && warnings.length > 0) {
    throw new InputError(
      warnings.map((warning) => ({ ...warning, remedy: "Make the file say it plainly, or import without --strict." })),
    );
  }
  return { matrix, warnings, complete };
}
