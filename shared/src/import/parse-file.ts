import { InputError, type Warning } from "../input-error";
import { decodeText, isZip, readBytes } from "./decode";
import { detectJsonOrYaml } from "./detect-format";
import type { ParsedContent, TextFile } from "./formats/format-parser";
import { FORMAT_PARSERS } from "./formats/registry";
import type { InputFile } from "./input-file";
import { stripCodeFence } from "./readers/code-fences";

/** A parsed file whose tables have not been interpreted yet. It can be interpreted again with other corrections. */
export type ParsedFile = ParsedContent & {
  title: string;
  /** The decoded text. A workbook has none. */
  text?: string;
  warnings: Warning[];
};

export interface ParseOptions {
  /** The model file of a Casbin policy. */
  model?: InputFile;
  encoding?: string;
}

function titleOf(fileName: string): string {
  return (
    fileName
      .replace(/^.*[\\/]/, "")
      .replace(/(\.\w{2,8})?(\.gz)?$/i, "")
      .trim() || "Imported matrix"
  );
}

const MAX_LINES = 2_100_000;
const MAX_LINE_LENGTH = 16 * 1024 * 1024;

/**
 * Refuses oversized text before it is parsed. The limit allows one line for each cell of the largest matrix, plus a
 * margin.
 */
function enforceLineLimit(text: string): void {
  for (let [start, line] = [0, 1]; start < text.length; line++) {
    const end = text.indexOf("\n", start) + 1 || text.length;
    const limit = line > MAX_LINES ? "2,100,000 lines" : end - start > MAX_LINE_LENGTH ? "16 MB in a line" : undefined;
    if (limit)
      throw new InputError({
        place: `line ${line}`,
        message: `This is over the limit of ${limit}.`,
        remedy: "Split the file.",
      });
    start = end;
  }
}

async function parseText(file: TextFile, warnings: Warning[]): Promise<ParsedContent> {
  if (!detectJsonOrYaml(file.text, file.name)) enforceLineLimit(file.text);
  for (const load of FORMAT_PARSERS) {
    const content = await (await load())(file, warnings);
    if (content) return content;
  }
  throw new Error("The last format parser must accept any text.");
}

/** Decompresses and decodes a file, and parses it with the first parser that accepts its format. */
export async function parseFile(file: InputFile, options: ParseOptions = {}): Promise<ParsedFile> {
  const [bytes, title, warnings]: [Uint8Array, string, Warning[]] = [await readBytes(file), titleOf(file.name), []];
  if (isZip(bytes))
    return {
      type: "tables",
      document: await (await import("./formats/workbook")).parseWorkbook(bytes, warnings),
      title,
      warnings,
    };
  const text = await decodeText(bytes, warnings, options.encoding);
  const stripped = stripCodeFence(text);
  const textFile = { name: file.name, text: stripped, wasFenced: stripped !== text, model: options.model };
  return { ...(await parseText(textFile, warnings)), title, text, warnings };
}
