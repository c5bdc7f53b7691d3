import { deepStrictEqual, ok, strictEqual } from "node:assert";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { addItem } from "@rolegrid/shared/edits/edit";
import { randomId } from "@rolegrid/shared/random-id";
import { ADMIN, clientOf, secretOf } from "./client";
import { rolegrid, spawnServer } from "./processes";

const MEMBERS_PER_LOAD = 300;
const MATRIX = "/matrices/crashes";

/**
 * Kills the built server again and again while it edits, imports and publishes, and checks the data after each restart.
 * `pick(n)` gives a whole number below n. Returns how many writes were acknowledged.
 */
export async function survivesKills(dataDir, kills, pick) {
  const acknowledged = { steps: [], published: [], imported: [], loads: 0, imports: 0 };
  let origin = "";
  // One client for every round, so that its session must outlive the restarts.
  const client = clientOf({ request: (path, init) => fetch(origin + path, init) });
  async function call(path, body) {
    const reply = await client.send(body ? "POST" : "GET", path, body);
    strictEqual(reply.status, 200, `${path}: ${reply.text}`);
    return reply.body;
  }
  let serial = 0;

  for (let round = 0; round <= kills; round++) {
    const { child, link } = await spawnServer(dataDir);
    const exited = once(child, "exit");
    origin = link.origin;

    async function checkData() {
      const { newest, memberCount } = await call(MATRIX);
      const keys = new Set((await call(`${MATRIX}/versions/${newest.number}`)).matrix.resources.map(({ key }) => key));
      for (const key of acknowledged.published) ok(keys.has(key), `${key} was published and is gone`);
      for (const key of keys)
        ok(keys.has(key.replace(/-[ab]$/, "-a")) && keys.has(key.replace(/-[ab]$/, "-b")), `${key} is half a step`);
      for (const { draft, id } of acknowledged.steps.splice(0))
        ok(
          (await call(`${MATRIX}/drafts/${draft}`)).steps.some((step) => step.id === id),
          `step ${id} is gone`,
        );
      for (const slug of acknowledged.imported.splice(0))
        strictEqual((await call(`/matrices/${slug}`)).newest.resourceCount, 2);
      // The load that was under way is there whole, or not at all.
      ok(
        [acknowledged.loads, acknowledged.loads + 1].includes(memberCount / MEMBERS_PER_LOAD),
        `${memberCount} members after ${acknowledged.loads} loads`,
      );
      acknowledged.loads = memberCount / MEMBERS_PER_LOAD;
    }

    async function editAndPublish() {
      const { id: draft } = await call(`${MATRIX}/drafts`, { title: "Edit" });
      const [id, row] = [randomId(), `row-${serial++}`];
      await call(`${MATRIX}/drafts/${draft}/steps`, {
        id,
        edits: ["a", "b"].map((half) => addItem("resources", { key: `${row}-${half}` })),
      });
      acknowledged.steps.push({ draft, id });
      await call(`${MATRIX}/drafts/${draft}/publish`, { reason: "Test", revision: 1 });
      acknowledged.published.push(`${row}-a`);
    }

    async function load() {
      const lines = Array.from({ length: MEMBERS_PER_LOAD }, (_, at) => `m${acknowledged.loads}-${at},user\n`);
      await call(`${MATRIX}/members/import?mode=merge`, `id,roles\n${lines.join("")}`);
      acknowledged.loads++;
    }

    async function importMatrix() {
      const { slug } = await call(`/import?name=imported-${serial++}`, "Permission,user\nread,yes\nwrite,no\n");
      acknowledged.imported.push(slug);
      acknowledged.imports++;
    }

    try {
      if (round === 0) {
        await call("/setup", { token: secretOf(link), ...ADMIN });
        await call("/matrices", { name: "Crashes" });
      }
      await checkData();
      if (round === kills) break;
      const untilKilled = async (work) => {
        try {
          for (;;) await work();
        } catch (error) {
          if (!child.killed || error.code === "ERR_ASSERTION") throw error;
        }
      };
      // Warm up first, so that the kill interrupts writes and not the start of the workers.
      await Promise.all([editAndPublish(), load(), importMatrix()]);
      await Promise.all([
        untilKilled(editAndPublish),
        untilKilled(editAndPublish),
        untilKilled(load),
        untilKilled(importMatrix),
        sleep(pick(500)).then(() => child.kill("SIGKILL")),
      ]);
    } finally {
      child.kill("SIGKILL");
      await exited;
    }
  }
  deepStrictEqual(JSON.parse((await rolegrid(`verify --json --data ${dataDir}`)).stdout).faults, []);
  return { publishes: acknowledged.published.length, loads: acknowledged.loads, imports: acknowledged.imports };
}
