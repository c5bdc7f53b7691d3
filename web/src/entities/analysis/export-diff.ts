import { type ExportFormat, exportMatrix } from "@rolegrid/shared/export/registry";
import type { WorkerInput } from "./worker-input";

const MAX_CHANGED_LINES = 4000;

/** A unified diff of the two matrices' exports. `lines` is null if too many lines change. */
export async function exportDiff(
  { before, after }: WorkerInput,
  format: ExportFormat,
): Promise<{ lines: string[] | null }> {
  const [{ structuredPatch }, old, current] = await Promise.all([
    import("diff"),
    exportMatrix(before, format),
    exportMatrix(after, format),
  ]);
  const patch = structuredPatch("", "", old, current, "", "", { context: 2, maxEditLength: MAX_CHANGED_LINES });
  return { lines: patch?.hunks.flatMap(({ newStart, lines }) => [`@ line ${newStart}`, ...lines]) ?? null };
}
