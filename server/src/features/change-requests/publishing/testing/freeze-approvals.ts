// Makes approvals-0.1.0.db.gz with a build of that release, whose dist/cli.js is the one argument. Each scenario is a
// matrix with one approved draft. All the data is made up.
import { strictEqual } from "node:assert";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import Database from "better-sqlite3";
import { copyDatabase, databaseIn } from "../../../../platform/db/copy";
import { ADMIN, clientOf, invite } from "../../../../testing/client";
import { spawnServer } from "../../../../testing/processes";
import { RELEASED_APPROVALS, SCENARIOS, SITE } from "./released-approvals";

const dataDir = mkdtempSync(join(tmpdir(), "rolegrid-release-"));
let server = await spawnServer(dataDir, process.argv[2]);
const app = { request: (path, init) => fetch(server.link.origin + path, init) };
const admin = clientOf(app);

async function done(request) {
  const { status, text, body } = await request;
  strictEqual(status, 200, text);
  return body;
}

async function stop() {
  server.child.kill();
  await once(server.child, "exit");
}

await done(admin.post("/setup", { token: server.link.hash.slice(1), ...ADMIN }));
const approver = await invite(app, admin, "approver");
const reviews = new Map();
for (const [at, { earlier = [], edits, beforeApproval, afterApproval, update, editAgain }] of SCENARIOS.entries()) {
  const matrix = `/matrices/site-${at}`;
  const open = (some) => done(admin.post(`${matrix}/drafts`, { title: "Test", edits: some }));
  const publish = async (some) =>
    some && done(admin.post(`${matrix}/drafts/${(await open(some)).id}/publish`, { reason: "Test", revision: 1 }));
  // The name keeps each scenario's versions apart in the server's cache.
  await done(admin.post("/import", JSON.stringify({ ...SITE, name: `Site ${at}` })));
  await done(admin.post(`${matrix}/members/import`, "id,roles\nm1,user\nm2,user;staff\n"));
  for (const version of earlier) await publish(version);
  const draft = `${matrix}/drafts/${(await open(edits)).id}`;
  await done(admin.post(`${draft}/review`, { reason: "Please" }));
  await publish(beforeApproval);
  await done(approver.post(`${draft}/verdict`, { verdict: "approve", revision: 1 }));
  await publish(afterApproval);
  if (update) await done(admin.post(`${draft}/update`, {}));
  if (editAgain) await done(admin.post(`${draft}/steps`, { id: "step-2", edits }));
  const { state } = await done(admin.get(`${draft}/review`));
  reviews.set(`${draft}/review`, { scenario: SCENARIOS[at].name, beforeRestart: state });
}

await stop();
server = await spawnServer(dataDir, process.argv[2]);
for (const [path, states] of reviews) states.afterRestart = (await done(admin.get(path))).state;
await stop();
console.table([...reviews.values()]);

const database = new Database(databaseIn(dataDir));
copyDatabase(database, join(dataDir, "copy.db"));
database.close();
writeFileSync(RELEASED_APPROVALS, gzipSync(readFileSync(join(dataDir, "copy.db"))));
rmSync(dataDir, { recursive: true });
