import { InputError, type Warning } from "../input-error";
import type { Matrix } from "../matrix/schema";
import type { InputFile } from "./input-file";
import type { Mapping } from "./mapping";
import { parseFile } from "./parse-file";
import { withScope } from "./with-scope";

export interface Imported {
  matrix: Matrix;
  warnings: Warning[];
  /** True for a matrix file. Other formats say little or nothing about inheritance, conditions or rules. */
  complete: boolean;
  /** True for a matrix file in plain JSON, which can be written back without loss. */
  isPlainJson: boolean;
  /** The corrections that were applied. */
  mapping?: Mapping;
  /** The scope that was asked for. A merge puts the existing matrix's unscoped resources in it too. */
  scope?: string;
}

export interface ImportOptions {
  /** Makes every guess an error instead of a warning. */
  strict?: boolean;
  mapping?: Mapping;
  /** The corrections of the previous import. They apply if `mapping` is not given. */
  remembered?: Mapping | null;
  /** The model file of a Casbin policy. */
  model?: InputFile;
  /** Declares this scope, and puts every resource that has none in it. */
  scope?: string;
}

/** Reads a matrix from a file in any supported format. Every guess that was needed is returned as a warning. */
export async function importMatrix(file: InputFile, options: ImportOptions = {}): Promise<Imported> {
  const { strict, model, remembered, scope } = options;
  const mapping = options.mapping ?? remembered ?? undefined;
  const parsed = await parseFile(file, { model, encoding: mapping?.encoding });
  const {
    matrix,
    warnings,
    guesses = warnings,
    problems,
  } = parsed.type === "matrix"
    ? { ...parsed, guesses: parsed.warnings, problems: [] }
    : (await import("./interpret-file")).interpretFile(parsed, mapping, scope);
  if (!matrix) throw new InputError(problems);
  if (strict && guesses.length > 0) {
    throw new InputError(
      guesses.map((warning) => ({ ...warning, remedy: "Make the file say it plainly, or import without --strict." })),
    );
  }
  if (parsed.type !== "matrix" && !options.mapping && remembered)
    warnings.unshift({ message: "The corrections of the last import were applied again." });
  const complete = parsed.type === "matrix";
  const scoped = scope === undefined ? matrix : withScope(matrix, scope);
  return { matrix: scoped, warnings, complete, isPlainJson: complete && parsed.isPlainJson, mapping, scope };
}
