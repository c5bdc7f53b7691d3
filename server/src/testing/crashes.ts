import { deepStrictEqual, ok, strictEqual } from "node:assert";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { addItem } from "@rolegrid/shared/edits/edit";
import { randomId } from "@rolegrid/shared/random-id";
import { ADMIN, clientOf, secretOf } from "./client";
import { rolegrid, spawnServer } from "./processes";

const MEMBERS_A_LOAD = 300;
const MATRIX = "/matrices/crashes";

/**
 * Kills the built server again and again while it edits, imports and publishes, and checks the data after each restart.
 * `pick(n)` gives a whole number below n. Returns how many writes were acknowledged.
 */
export async function survivesKills(dataDir, kills, pick) {
  const known = { steps: [], published: [], imported: [], loads: 0, imports: 0 };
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
      for (const key of known.published) ok(keys.has(key), `${key} was published and is gone`);
      for (const key of keys)
        ok(keys.has(key.replace(/-[ab]$/, "-a")) && keys.has(key.replace(/-[ab]$/, "-b")), `${key} is half a step`);
      for (const { draft, id } of known.steps.splice(0))
        ok(
          (await call(`${MATRIX}/drafts/${draft}`)).steps.some((step) => step.id === id),
          `step ${id} is gone`,
        );
      for (const slug of known.imported.splice(0))
        strictEqual((await call(`/matrices/${slug}`)).newest.resourceCount, 2);
      // The load that was under way is there whole, or not at all.
      ok(
        [known.loads, known.loads + 1].includes(memberCount / MEMBERS_A_LOAD),
        `${memberCount} members after ${known.loads} loads`,
      );
      known.loads = memberCount / MEMBERS_A_LOAD;
    }

    async function editAndPublish() {
      const { id: draft } = await call(`${MATRIX}/drafts`, { title: "Edit" });
      const [id, row] = [randomId(), `row-${serial++}`];
      await call(`${MATRIX}/drafts/${draft}/steps`, {
        id,
        edits: ["a", "b"].map((half) => addItem("resources", { key: `${row}-${half}` })),
      });
      known.steps.push({ draft, id });
      await call(`${MATRIX}/drafts/${draft}/publish`, { reason: "Test", revision: 1 });
      known.published.push(`${row}-a`);
    }

    async function load() {
      const lines = Array.from({ length: MEMBERS_A_LOAD }, (_, at) => `m${known.loads}-${at},user\n`);
      await call(`${MATRIX}/members/import?mode=merge`, `id,roles\n${lines.join("")}`);
      known.loads++;
    }

    async function importMatrix() {
      const { slug } = await call(`/import?name=imported-${serial++}`, "Permission,user\nread,yes\nwrite,no\n");
      known.imported.push(slug);
      known.imports++;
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
      // Once through first, so that the kill lands among writes rather than in the loading of code.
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
  return { publishes: known.published.length, loads: known.loads, imports: known.imports };
}
