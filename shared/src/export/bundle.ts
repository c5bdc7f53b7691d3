import { unique } from "../collections";
import { InputError } from "../input-error";
import type { Matrix } from "../matrix/schema";
import { didYouMean } from "../text/did-you-mean";
import { escaped } from "../text/markdown";
import { listOf, quote } from "../text/words";
import { headerLines } from "./header";
import type { ExportOptions } from "./options";
import type { ExportFile, Output } from "./output";
import { EXPORT_TARGETS, type ExportFormat, outputOf } from "./registry";

export interface Bundle {
  /** The files of every target, followed by a README. */
  files: ExportFile[];
  outputs: (Output & { format: ExportFormat })[];
}

function readme(matrix: Matrix, { version }: ExportOptions, outputs: Bundle["outputs"]): ExportFile {
  const sections = outputs.flatMap(({ format, files, usage, notes = [] }) => [
    `## ${EXPORT_TARGETS[format].title}`,
    `${EXPORT_TARGETS[format].purpose} See ${listOf(files.map(({ name }) => `\`${name}\``))}.`,
    `\`\`\`\n${usage}\n\`\`\``,
    ...notes.map((note) => `> ${escaped(note)}`),
  ]);
  const parts = [`# ${escaped(matrix.name)}`, headerLines(matrix, version).map(escaped).join("\n"), ...sections];
  return { name: "README.md", content: `${parts.join("\n\n")}\n` };
}

export async function bundleOf(
  matrix: Matrix,
  formats: readonly ExportFormat[],
  options: ExportOptions,
): Promise<Bundle> {
  const outputs: Bundle["outputs"] = [];
  for (const format of unique(formats)) outputs.push({ format, ...(await outputOf(matrix, format, options)) });
  // Several targets include permissions.ts. Files of the same name are identical, so one copy is kept.
  const byName = new Map(outputs.flatMap(({ files }) => files).map((file) => [file.name, file]));
  return { files: [...byName.values(), readme(matrix, options, outputs)], outputs };
}

/** Returns the named file, or the first file if no name is given. */
export function fileOf({ files }: Bundle, name: string | undefined): ExportFile {
  const file = files.find((candidate) => name === undefined || candidate.name === name);
  if (file) return file;
  const names = files.map((other) => other.name);
  throw new InputError({
    message: `This export has no file ${quote(name ?? "")}.`,
    remedy: didYouMean(name ?? "", names) ?? `Choose ${listOf(names, "or")}.`,
  });
}
