// Stores 1,000 one-cell versions of the enterprise workload, and times opening them in a new process.
import { strictEqual } from "node:assert";
import { statSync } from "node:fs";
import { join } from "node:path";
import { DATA_FOLDER_ACTOR } from "../server/src/features/activity/actor";
import { createMatrix } from "../server/src/features/matrix-setup/create-matrix";
import { openDatabase } from "../server/src/platform/db/connection";
import { applyEdits } from "../shared/src/edits/apply-edits";
import { setCell } from "../shared/src/edits/edit";
import { writeMatrixFile } from "../shared/src/matrix/write";
import { CLI, folder, race } from "./processes";
import { storeSmallVersions, storeVersion } from "./stored";
import { SIZES, workload } from "./workload";

const VERSIONS = 1000;
/** The one before a snapshot replays the most edits. The newest, 1001, is a snapshot and replays none. */
const SLOWEST = 1000;

const dataDir = join(folder, "data");
const db = openDatabase(dataDir, { create: true });
function megabytes(): number {
  db.$client.pragma("wal_checkpoint(truncate)");
  return statSync(join(dataDir, "rolegrid.db")).size / 2 ** 20;
}

const { before } = workload(SIZES.enterprise);
const { slug } = createMatrix(db, DATA_FOLDER_ACTOR, before, { reason: "Benchmark" });
const sizeAtFirst = megabytes();
const slowest = storeSmallVersions(db, slug, before, SLOWEST - 1);
storeVersion(db, slug, applyEdits(slowest, [setCell("object0:read", "role-2", ["invited", "own"])]));
const growth = megabytes() - sizeAtFirst;
db.$client.close();

const open = (source: string): string[] => [CLI, "export", source, "--format", "json", "--data", dataDir];
const { output, figures } = race(open(`${slug}@${SLOWEST}`), open(slug));
strictEqual(output, writeMatrixFile(slowest));
console.log(
  `\n| Versions | More on disk | Slowest to open | Newest | Ratio |\n|---|---|---|---|---|\n| ${VERSIONS} | ${growth.toFixed(1)} MB | ${figures} |`,
);
