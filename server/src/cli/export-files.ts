import { mkdirSync, statSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { type Bundle, fileOf } from "@rolegrid/shared/export/bundle";
import { GENERATED } from "@rolegrid/shared/export/header";
import type { ExportFile } from "@rolegrid/shared/export/output";
import { zipOf } from "@rolegrid/shared/export/zip";
import { InputError } from "@rolegrid/shared/input-error";
import { listOf } from "@rolegrid/shared/text/words";
import { readOutput, writeOutput } from "./files";
import { printNotice } from "./output";

interface OutputPlan {
  /** Each is named by its path; `-` is standard output. */
  files: ExportFile[];
  inFolder?: boolean;
}

const isDirectory = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() === true;

/** `--output` says what is wanted: a zip, a folder, or one file. */
export function placeFiles(bundle: Bundle, output: string, chosen: string | undefined): OutputPlan {
  const [first, ...others] = bundle.files.slice(0, -1).map(({ name }) => name);
  if (chosen === undefined && output !== "-") {
    if (/\.zip$/i.test(output)) return { files: [{ name: output, content: zipOf(bundle.files) }] };
    if (/[\\/]$/.test(output) || isDirectory(output) || (others.length > 0 && !extname(output)))
      return { files: bundle.files.map((file) => ({ ...file, name: join(output, file.name) })), inFolder: true };
  }
  const remedy = "For all the files, give --output a FOLDER/ or a NAME.zip; for another, use --file.";
  if (chosen === undefined && bundle.outputs.length > 1)
    throw new InputError({ message: "Several formats do not fit in one file.", remedy });
  if (chosen === undefined && others.length > 0) printNotice(`This is ${first}, without ${listOf(others)}. ${remedy}`);
  const { content } = fileOf(bundle, chosen);
  if (output === "-" && typeof content !== "string" && process.stdout.isTTY)
    throw new InputError({ message: "This export is not text.", remedy: "Name a file with --output." });
  return { files: [{ name: output, content }] };
}

/** Refuses to overwrite a file that Rolegrid did not generate, such as the user's own README in the output folder. */
function refuseForeignFile({ name, content }: ExportFile): void {
  if (typeof content !== "string" || !content.includes(GENERATED)) return;
  if (readOutput(name)?.includes(GENERATED) === false)
    throw new InputError({
      place: name,
      message: "The export would replace this file, which Rolegrid did not write.",
      remedy: "Give the export a folder of its own.",
    });
}

export function writeFiles({ files, inFolder }: OutputPlan): void {
  if (inFolder) files.forEach(refuseForeignFile);
  for (const { name, content } of files) {
    try {
      if (inFolder) mkdirSync(dirname(name), { recursive: true });
    } catch {
      // The write then fails, and says why.
    }
    writeOutput(name, content);
  }
}

/** Prints which files are missing or out of date, and returns true if none is. */
export function checkFiles({ files }: OutputPlan): boolean {
  // Line endings are ignored, because Git on Windows converts them.
  const plain = (text: string): string => text.replaceAll("\r\n", "\n");
  const faults = files.flatMap(({ name, content }) => {
    const current = readOutput(name);
    if (!current) return `${name} is missing.`;
    const isSame = typeof content === "string" ? plain(current.toString()) === plain(content) : current.equals(content);
    return isSame ? [] : `${name} is out of date.`;
  });
  if (faults.length > 0) printNotice(`${faults.join(" ")} Run the same command without --check.`);
  return faults.length === 0;
}
