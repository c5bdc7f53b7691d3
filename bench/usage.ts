// Loads decision logs of two lengths into a real database, beside a loop that only parses their lines.
import { strictEqual } from "node:assert";
import { appendFileSync, createReadStream } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { DATA_FOLDER_ACTOR } from "../server/src/features/activity/actor";
import { createMatrix } from "../server/src/features/matrix-setup/create-matrix";
import { loadLog } from "../server/src/features/usage/load";
import { openDatabase } from "../server/src/platform/db/connection";
import { folder } from "./processes";
import { SIZES, workload } from "./workload";

const MONTH = 30 * 86_400_000;
const { before, members } = workload(SIZES.company);
const db = openDatabase(join(folder, "data"), { create: true });

function writeLog(path: string, lines: number): void {
  const start = Date.now() - MONTH;
  const lineAt = (at: number): string => {
    const { id: user, roles } = members[(at * 7919) % members.length] ?? {};
    const permission = before.resources[(at * 31 + (at >> 12)) % before.resources.length]?.key;
    return `${JSON.stringify({ time: new Date(start + (MONTH * at) / lines), user, roles, permission, allowed: at % 20 > 0 })}\n`;
  };
  for (let at = 0; at < lines; at += 1000)
    appendFileSync(path, Array.from({ length: 1000 }, (_, more) => lineAt(at + more)).join(""));
}

console.log("\n| Lines | Load | Parsing only | Ratio | Peak memory |\n|---|---|---|---|---|");
for (const lines of [250_000, 1_000_000]) {
  const path = join(folder, `${lines}.jsonl`);
  writeLog(path, lines);
  const stored = createMatrix(db, DATA_FOLDER_ACTOR, before, { reason: "Benchmark" });
  const start = performance.now();
  const { counted } = await loadLog(db, DATA_FOLDER_ACTOR, stored, createReadStream(path), { source: "benchmark" });
  const loaded = performance.now();
  for await (const line of createInterface(createReadStream(path))) JSON.parse(line);
  const [ours, peer] = [loaded - start, performance.now() - loaded];
  strictEqual(counted, lines);
  strictEqual(db.$client.prepare("select sum(total) from usage where matrix_id = ?").pluck().get(stored.id), lines);
  const peak = Math.round(process.resourceUsage().maxRSS / 1024);
  console.log(
    `| ${lines} | ${Math.round(ours)} ms | ${Math.round(peer)} ms | ${(ours / peer).toFixed(1)}× | ${peak} MB |`,
  );
}
db.$client.close();
