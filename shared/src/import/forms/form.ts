import type { Warning } from "../../input-error";
import type { Matrix } from "../../matrix/schema";
import type { InputFile } from "../input-file";
import type { Policy } from "../policies/policy";
import type { TableDocument } from "../table";

export type Content =
  | { form: "matrix"; matrix: Matrix; isPlainJson: boolean }
  | { form: "policy"; policy: Policy }
  | { form: "tables"; document: TableDocument };

export interface TextFile {
  /** Pasted text has no name to go by. */
  name: string;
  /** Decoded, with `\n` line endings, and without a code fence around it. */
  text: string;
  wasFenced: boolean;
  /** The model of a Casbin policy. */
  model?: InputFile;
}

/** Reads one form of file. Undefined if the file has another. */
export type Form = (file: TextFile, warnings: Warning[]) => Content | undefined | Promise<Content | undefined>;
