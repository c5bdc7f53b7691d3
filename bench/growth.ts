// How the time and memory of whole commands grow when the company workload has ten times the resources, members or versions.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { DATA_FOLDER_ACTOR } from "../server/src/features/activity/actor";
import { createMatrix } from "../server/src/features/matrix-setup/create-matrix";
import { planChanges } from "../server/src/features/members/member-changes";
import { saveChanges } from "../server/src/features/members/save-members";
import { openDatabase } from "../server/src/platform/db/connection";
import { CLI, folder, median, save } from "./processes";
import { storeSmallVersions, storeVersion } from "./stored";
import { SIZES, workload } from "./workload";

const RUNS = 3;
const COMPANY = { ...SIZES.company, versions: 100 };
const COMMANDS = [
  "import matrix.json",
  "diff m@1 m@2 --summary",
  "diff m@1 m@2 --json",
  "lint m",
  "who-can m --permission object0:read",
  "export m --format typescript",
  "export m --format sql",
  "verify",
];
save("peak.cjs", 'process.on("exit", () => require("node:fs").writeSync(3, String(process.resourceUsage().maxRSS)));');

type Cost = Record<"ms" | "megabytes", number>;

function costOf(command: string, dataDir: string): Cost {
  const runs = Array.from({ length: RUNS }, () => {
    const start = performance.now();
    const { status, output } = spawnSync(process.execPath, ["--require", "./peak.cjs", CLI, ...command.split(" ")], {
      cwd: folder,
      env: { ...process.env, ROLEGRID_DATA: dataDir },
      stdio: ["ignore", "ignore", "pipe", "pipe"],
    });
    if (status !== 0) throw new Error(`${command}: ${output[2]}`);
    return { ms: performance.now() - start, megabytes: Number(output[3]) / 1024 };
  });
  return { ms: median(runs.map(({ ms }) => ms)), megabytes: median(runs.map(({ megabytes }) => megabytes)) };
}

async function costsAt(name: string, size: typeof COMPANY): Promise<Cost[]> {
  const { before, after, members } = workload(size);
  const dataDir = join(folder, name);
  const db = openDatabase(dataDir, { create: true });
  const stored = createMatrix(db, DATA_FOLDER_ACTOR, before, { slug: "m", reason: "Benchmark" });
  storeVersion(db, "m", after);
  storeSmallVersions(db, "m", after, size.versions - 2);
  await saveChanges(db, DATA_FOLDER_ACTOR, stored, () => planChanges([], members, "replace"), {
    action: "members.load",
    mode: "replace",
    source: "benchmark",
  });
  db.$client.close();
  save("matrix.json", JSON.stringify(before));
  return COMMANDS.map((command) => costOf(command, dataDir));
}

const floor = await costsAt("floor", { roles: 2, resources: 5, members: 1, edits: 1, versions: 2 });
const company = await costsAt("company", COMPANY);
const grown: Cost[][] = [];
for (const part of ["resources", "members", "versions"] as const)
  grown.push(await costsAt(part, { ...COMPANY, [part]: COMPANY[part] * 10 }));

console.log(
  "\n| Command | Next to nothing | Company | 10× resources | 10× members | 10× versions |\n|---|---|---|---|---|---|",
);
for (const [at, command] of COMMANDS.entries()) {
  const cells = [floor, company, ...grown].flatMap((costs) => costs[at] ?? []);
  const words = cells.map(({ ms, megabytes }) => `${(ms / 1000).toFixed(2)} s, ${megabytes.toFixed(0)} MB`);
  console.log(`| \`${command}\` | ${words.join(" | ")} |`);
}
