import { basename } from "node:path";
import { decodeFile } from "@rolegrid/shared/import/decode";
import { type Imported, importMatrix } from "@rolegrid/shared/import/import-matrix";
import type { InputFile } from "@rolegrid/shared/import/input-file";
import { parseMapping } from "@rolegrid/shared/import/mapping";
import { InputError } from "@rolegrid/shared/input-error";
import { KEY_REMEDY, keyFault } from "@rolegrid/shared/matrix/key";
import { writeMatrixFile } from "@rolegrid/shared/matrix/write";
import { type Command, InvalidArgumentError } from "commander";
import { reviewPath } from "../features/change-requests/reviews/review-path";
import { readAs, readWith, refuseOverwrite, writeOutput } from "./files";
import type { ImportDestination } from "./import-destination";
import { type SourceOptions, sourceCommand } from "./options";
import { printLines, warn } from "./output";
import { loadSource, storedNameOf } from "./source";

interface Options extends SourceOptions {
  output?: string;
  strict?: boolean;
  name?: string;
  mapping?: string;
  model?: string;
  into?: string;
  scope?: string;
}

function parseName(text: string): string {
  if (text.trim() === "") throw new InvalidArgumentError("Give a name, or leave the option out.");
  return text.trim();
}

function parseScope(text: string): string {
  if (keyFault(text)) throw new InvalidArgumentError(KEY_REMEDY);
  if (text.includes("=")) throw new InvalidArgumentError("Give only the scope's key, such as team.");
  return text;
}

/** With `--scope`, the source may be a stored matrix, which is read as its matrix file. */
async function storedFile(source: string, options: Options): Promise<InputFile | undefined> {
  if (options.scope === undefined || !storedNameOf(source)) return undefined;
  return { name: source, bytes: Buffer.from(writeMatrixFile((await loadSource(source, options)).matrix)) };
}

async function destinationOf({ into, data, server, token }: Options): Promise<ImportDestination | undefined> {
  if (into !== undefined)
    return server
      ? (await import("./remote")).serverDestination(server, token, into)
      : (await import("./stored")).folderDestination(data, into);
  return undefined;
}

async function run(path: string, options: Options): Promise<void> {
  const { output, strict, name, scope } = options;
  const stored = await storedFile(path, options);
  if (options.server && !stored && options.into === undefined)
    throw new InputError({ message: "--server is for storing the import.", remedy: "Add --into SLUG." });
  const destination = await destinationOf(options);
  const mapping =
    options.mapping === undefined
      ? undefined
      : await readAs(options.mapping, async (file) => parseMapping(await decodeFile(file)));
  const model = options.model === undefined ? undefined : await readAs(options.model, (file) => file);
  const importFile = async (file: InputFile): Promise<Imported & { file: InputFile }> => ({
    file: { ...file, name: basename(path) },
    ...(await importMatrix(file, { strict, mapping, model, scope, remembered: destination?.remembered })),
  });
  const { file, ...read } = await (stored ? importFile(stored) : readWith(path, importFile));
  const imported = { ...read, matrix: { ...read.matrix, name: name ?? read.matrix.name } };
  for (const input of [imported.isPlainJson ? undefined : path, options.mapping, options.model])
    refuseOverwrite(input, output);
  if (!destination || output !== undefined) writeOutput(output, writeMatrixFile(imported.matrix));
  if (!destination) return;

  const { slug, outcome, draftId, warnings } = await destination.store({ file, mapping, model, imported });
  warn(path, warnings);
  if (draftId) printLines([`Opened a draft. Review it at ${destination.origin}${reviewPath(slug, draftId)}`]);
  else if (outcome === "created") printLines([`Created ${slug}, at ${destination.origin}/m/${slug}`]);
  else printLines([`${slug} already says the same.`]);
}

export function addImport(program: Command): void {
  sourceCommand(
    program,
    "import <file>",
    "read a table, a policy or a matrix file, and print the matrix file",
    "import permissions.md --output matrix.json",
  )
    .option("--output <file>", "write it here")
    .option("--strict", "refuse rather than guess")
    .option("--mapping <file>", "corrections to what is guessed, as the import screen saves them")
    .option("--model <file>", "the model of a Casbin policy")
    .option("--scope <key>", "declare this scope, and put every resource that has none in it", parseScope)
    .option("--into <slug>", "store it: a new matrix, or a draft on one that exists")
    .option("--name <name>", "the matrix's name, in place of the one that the file gives", parseName)
    .action(run);
}
