// Fifty accounts edit and review at once for a minute, without a pause. It throws at any error or lost edit.
import { deepStrictEqual } from "node:assert";
import { invite } from "../server/src/testing/client";
import { setCell } from "../shared/src/edits/edit";
import { randomId } from "../shared/src/random-id";
import { membersFile } from "./processes";
import { bodyOf, withServer } from "./server";
import { SIZES, seeded, workload } from "./workload";

const ACCOUNTS = 50;
const SHARED_DRAFTS = 10;
const SECONDS = 60;

const { before: matrix, members } = workload(SIZES.company);
const pick = seeded(3);
const randomOf = (items) => items[pick(items.length)];
const latencies = new Map();

async function timed(name, send) {
  const start = performance.now();
  const body = await bodyOf(send());
  if (!latencies.has(name)) latencies.set(name, []);
  latencies.get(name).push(performance.now() - start);
  return body;
}

await withServer(async (admin, app) => {
  const base = `/matrices/${(await bodyOf(admin.post("/import", JSON.stringify(matrix)))).slug}`;

  await bodyOf(admin.post(`${base}/members/import`, membersFile(members)));
  const drafts = [];
  while (drafts.length < SHARED_DRAFTS) {
    const { id } = await bodyOf(admin.post(`${base}/drafts`, { title: "Shared" }));
    drafts.push({ path: `${base}/drafts/${id}`, steps: [] });
  }
  const people = [];
  while (people.length < ACCOUNTS)
    people.push(await invite(app, admin, "approver", { name: `person-${people.length}` }));

  const end = Date.now() + SECONDS * 1000;
  async function work(person, at) {
    const [own, other] = [drafts[at % SHARED_DRAFTS], drafts[(at + 1) % SHARED_DRAFTS]];
    while (Date.now() < end) {
      const step = {
        id: randomId(),
        edits: [setCell(randomOf(matrix.resources).key, randomOf(matrix.roles).key, randomOf(["allow", "deny"]))],
      };
      await timed("Edit a cell", () => person.post(`${own.path}/steps`, step));
      own.steps.push(step.id);
      await timed("Open a review", () => person.get(`${other.path}/review`));
      await timed("Comment", () => person.post(`${other.path}/comments`, { text: "Why?" }));
    }
  }
  await Promise.all(people.map(work));

  for (const { path, steps } of drafts)
    deepStrictEqual((await bodyOf(admin.get(path))).steps.map(({ id }) => id).sort(), steps.sort());
});

console.log("\n| 50 people at once | Requests | Median | 95th percentile | Slowest |\n|---|---|---|---|---|");
for (const [name, all] of latencies) {
  all.sort((a, b) => a - b);
  const figures = [0.5, 0.95, 1].map((share) => `${all[Math.ceil(all.length * share) - 1].toFixed(0)} ms`);
  console.log(`| ${name} | ${all.length} | ${figures.join(" | ")} |`);
}
