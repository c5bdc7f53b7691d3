import { InputError, type Warning } from "../input-error";
import type { Matrix } from "../matrix/schema";
import type { InputFile } from "./input-file";
import type { Mapping } from "./mapping";
import { readSource } from "./source";

export interface Imported {
  matrix: Matrix;
  warnings: Warning[];
  /** A matrix file says everything; other sources say little or nothing of inheritance, conditions or rules. */
  complete: boolean;
  /** A matrix file in plain JSON, which can be written back without loss. */
  isPlainJson: boolean;
  /** The corrections that it was read with. */
  mapping?: Mapping;
}

export interface ImportOptions {
  /** Refuse rather than guess. */
  strict?: boolean;
  mapping?: Mapping;
  /** The corrections of the last import, which hold if no others are given. */
  remembered?: Mapping | null;
  /** The model of a Casbin policy. */
  model?: InputFile;
}

/** Each guess is a warning. */
export async function importMatrix(file: InputFile, options: ImportOptions = {}): Promise<Imported> {
  const { strict, model, remembered } = options;
  const mapping = options.mapping ?? remembered ?? undefined;
  const source = await readSource(file, { model, encoding: mapping?.encoding });
  const {
    matrix,
    warnings,
    guesses = warnings,
    problems,
  } = source.form === "matrix"
    ? { ...source, guesses: source.warnings, problems: [] }
    : (await import("./understand")).understand(source, mapping);
  if (!matrix) throw new InputError(problems);
  if (strict && guesses.length > 0) {
    throw new InputError(
      guesses.map((warning) => ({ ...warning, remedy: "Make the file say it plainly, or import without --strict." })),
    );
  }
  if (source.form !== "matrix" && !options.mapping && remembered)
    warnings.unshift({ message: "The corrections of the last import were applied again." });
  const complete = source.form === "matrix";
  return { matrix, warnings, complete, isPlainJson: complete && source.isPlainJson, mapping };
}
