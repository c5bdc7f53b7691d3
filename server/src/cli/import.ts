import { basename } from "node:path";
import { importMatrix } from "@rolegrid/shared/import/import-matrix";
import { writeMatrixFile } from "@rolegrid/shared/matrix/write";
import { type Command, InvalidArgumentError } from "commander";
import { reviewPath } from "../changes/review-path";
import { readWith, refuseOverwrite, writeOutput } from "./files";
import { type CorrectionOptions, correctionsFor } from "./import-corrections";
import { command } from "./options";
import { printLines, warn } from "./output";

interface Options extends CorrectionOptions {
  output?: string;
  strict?: boolean;
  name?: string;
}

function parseName(text: string): string {
  if (text.trim() === "") throw new InvalidArgumentError("Give a name, or leave the option out.");
  return text.trim();
}

async function run(path: string, options: Options): Promise<void> {
  const { output, strict, into, name, data } = options;
  const corrections = await correctionsFor(options);
  const read = await readWith(path, (file) => importMatrix(file, { strict, ...corrections }));
  const imported = { ...read, matrix: { ...read.matrix, name: name ?? read.matrix.name } };
  for (const input of [imported.isPlainJson ? undefined : path, options.mapping, options.model])
    refuseOverwrite(input, output);
  if (into === undefined || output !== undefined) writeOutput(output, writeMatrixFile(imported.matrix));
  if (into === undefined) return;
  const { storeImport } = await import("./stored");
  const { outcome, draftId, warnings } = storeImport(data, imported, { slug: into, fileName: basename(path) });
  warn(path, warnings);
  const withoutDraft = outcome === "created" ? `Created ${into}, at /m/${into}` : `${into} already says the same.`;
  printLines([draftId ? `Opened a draft. Review it at ${reviewPath(into, draftId)}` : withoutDraft]);
}

export function addImport(program: Command): void {
  command(
    program,
    "import <file>",
    "read a table, a policy or a matrix file, and print the matrix file",
    "import permissions.md --output matrix.json",
  )
    .option("--output <file>", "write it here")
    .option("--strict", "refuse rather than guess")
    .option("--mapping <file>", "corrections to what is guessed, as the import screen saves them")
    .option("--model <file>", "the model of a Casbin policy")
    .option("--into <slug>", "store it: a new matrix, or a draft on one that exists")
    .option("--name <name>", "the matrix's name, in place of the one that the file gives", parseName)
    .action(run);
}
