import type { Warning } from "../../input-error";
import type { Matrix } from "../../matrix/schema";
import type { InputFile } from "../input-file";
import type { Policy } from "../policies/policy";
import type { TableDocument } from "../table";

/** What a parser found in a file. The text in tables has not been interpreted yet. */
export type ParsedContent =
  | { type: "matrix"; matrix: Matrix; isPlainJson: boolean }
  | { type: "policy"; policy: Policy }
  | { type: "tables"; document: TableDocument };

export interface TextFile {
  /** Empty for pasted text. */
  name: string;
  /** The decoded text, with `\n` line endings. A code fence around the whole text has been removed. */
  text: string;
  wasFenced: boolean;
  /** The model file, if the user gave one for a Casbin policy. */
  model?: InputFile;
}

/** Parses one file format. Returns undefined if the file is in another format, so that the next parser is tried. */
export type FormatParser = (
  file: TextFile,
  warnings: Warning[],
) => ParsedContent | undefined | Promise<ParsedContent | undefined>;
