// Stores 1,000 one-cell versions of the enterprise workload, and times opening them in a new process.
import { strictEqual } from "node:assert";
import { statSync } from "node:fs";
import { join } from "node:path";
import { DATA_FOLDER_ACTOR } from "../server/src/activity/actor";
import { write } from "../server/src/activity/write";
import { openStore } from "../server/src/db/store";
import { createMatrix, requireMatrix } from "../server/src/matrices/matrices";
import { appendVersion } from "../server/src/matrices/versions";
import { applyEdits } from "../shared/src/edits/apply-edits";
import { setCell } from "../shared/src/edits/edit";
import { writeMatrixFile } from "../shared/src/matrix/write";
import { CLI, folder, race } from "./processes";
import { SIZES, workload } from "./workload";

const VERSIONS = 1000;
/** The one before a snapshot replays the most edits. The newest, 1001, is a snapshot and replays none. */
const SLOWEST = 1000;

const dataDir = join(folder, "data");
const store = openStore(dataDir, { create: true });
function megabytes(): number {
  store.$client.pragma("wal_checkpoint(truncate)");
  return statSync(join(dataDir, "rolegrid.db")).size / 2 ** 20;
}

let matrix = workload(SIZES.enterprise).before;
let expected = "";
const { slug } = createMatrix(store, DATA_FOLDER_ACTOR, matrix, { reason: "Benchmark" });
const sizeAtFirst = megabytes();
const provenance = { draftId: null, editors: [], approvalsNeeded: 0, approvals: [], emergency: false };
for (let number = 2; number <= VERSIONS + 1; number++) {
  matrix = applyEdits(matrix, [setCell(matrix.resources[number]?.key ?? "", "role-1", ["invited", "own"])]);
  write(store, DATA_FOLDER_ACTOR, (writing) =>
    appendVersion(store, writing, requireMatrix(store, slug), {
      matrix,
      title: "One cell",
      reason: "Benchmark",
      provenance,
    }),
  );
  if (number === SLOWEST) expected = writeMatrixFile(matrix);
}
const growth = megabytes() - sizeAtFirst;
store.$client.close();

const open = (source: string): string[] => [CLI, "export", source, "--format", "json", "--data", dataDir];
const { output, figures } = race(open(`${slug}@${SLOWEST}`), open(slug));
strictEqual(output, expected);
console.log(
  `\n| Versions | More on disk | Slowest to open | Newest | Ratio |\n|---|---|---|---|---|\n| ${VERSIONS} | ${growth.toFixed(1)} MB | ${figures} |`,
);
