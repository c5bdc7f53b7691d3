import type { Bundle } from "./bundle";
import type { ExportFormat } from "./registry";
import { bytesOf } from "./zip";

const MAX_PREVIEW_LENGTH = 100_000;

/** A bundle for display, with each file cut to a fixed length. */
export interface Preview {
  /** `start` is absent for a file that is not text. */
  files: { name: string; bytes: number; start?: string; isCut?: boolean }[];
  targets: { format: ExportFormat; usage: string; notes: string[] }[];
}

export function previewOf({ files, outputs }: Bundle): Preview {
  return {
    files: files.map((file) => ({
      name: file.name,
      bytes: bytesOf(file).length,
      ...(typeof file.content === "string" && {
        start: file.content.slice(0, MAX_PREVIEW_LENGTH),
        isCut: file.content.length > MAX_PREVIEW_LENGTH,
      }),
    })),
    targets: outputs.map(({ format, usage, notes = [] }) => ({ format, usage, notes })),
  };
}
