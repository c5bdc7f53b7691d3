import type { Bundle } from "./bundle";
import type { ExportFormat } from "./registry";
import { bytesOf } from "./zip";

const MOST_SHOWN = 100_000;

/** Enough of a bundle to show it, however large it is. */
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
        start: file.content.slice(0, MOST_SHOWN),
        isCut: file.content.length > MOST_SHOWN,
      }),
    })),
    targets: outputs.map(({ format, usage, notes = [] }) => ({ format, usage, notes })),
  };
}
