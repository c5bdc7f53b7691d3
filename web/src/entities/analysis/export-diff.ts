import { type ExportFormat, exportMatrix } from "@rolegrid/shared/export/registry";
import type { WorkerInput } from "./worker-input";

const MOST_CHANGED_LINES = 4000;

/** `lines` is null when it is too long to work out, or to read. */
export async function exportDiff(
  { before, after }: WorkerInput,
  format: ExportFormat,
): Promise<{ lines: string[] | null }> {
  const [{ structuredPatch }, old, current] = await Promise.all([
    import("diff"),
    exportMatrix(before, format),
    exportMatrix(after, format),
  ]);
  const patch = structuredPatch("", "", old, current, "", "", { context: 2, maxEditLength: MOST_CHANGED_LINES });
  return { lines: patch?.hunks.flatMap(({ newStart, lines }) => [`@ line ${newStart}`, ...lines]) ?? null };
}
