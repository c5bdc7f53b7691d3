// How long a health check or a small edit waits while the server does its largest work.
import { setTimeout as sleep } from "node:timers/promises";
import { setCell } from "../shared/src/edits/edit";
import { randomId } from "../shared/src/random-id";
import { membersFile } from "./processes";
import { bodyOf, withServer } from "./server";
import { SIZES, workload } from "./workload";

const { before, after, members } = workload(SIZES.enterprise);
const small = workload(SIZES.team).before;
const files = { before: JSON.stringify(before), after: JSON.stringify(after), members: membersFile(members) };

await withServer(async (admin) => {
  const { slug } = await bodyOf(admin.post("/import?name=small", JSON.stringify(small)));
  const { id } = await bodyOf(admin.post(`/matrices/${slug}/drafts`, { title: "Small edits" }));
  const edits = [setCell(small.resources[0].key, small.roles[0].key, "allow")];
  const probes = [
    () => admin.get("/health"),
    () => admin.post(`/matrices/${slug}/drafts/${id}/steps`, { id: randomId(), edits }),
  ];

  async function beside(name, work) {
    let isWorking = true;
    const start = performance.now();
    const waits = probes.map(async (probe) => {
      let longest = 0;
      while (isWorking) {
        const sent = performance.now();
        await bodyOf(probe());
        longest = Math.max(longest, performance.now() - sent);
        await sleep(20);
      }
      return `${longest.toFixed(0)} ms`;
    });
    const result = await work().finally(() => {
      isWorking = false;
    });
    const seconds = ((performance.now() - start) / 1000).toFixed(1);
    console.log(`| ${name} | ${seconds} s | ${(await Promise.all(waits)).join(" | ")} |`);
    return result;
  }

  for (const probe of probes) await probe();
  console.log("\n| Work | Takes | Slowest health check | Slowest small edit |\n|---|---|---|---|");
  const large = "/matrices/large";
  await beside("Idle", () => sleep(2000));
  await beside("Import", () => bodyOf(admin.post("/import?name=large", files.before)));
  await beside("Load members", () => bodyOf(admin.post(`${large}/members/import`, files.members)));
  const { draftId } = await beside("Import a change", () => bodyOf(admin.post(`${large}/import`, files.after)));
  await beside("Publish it", () =>
    bodyOf(admin.post(`${large}/drafts/${draftId}/publish`, { reason: "Test", revision: 1 })),
  );
  await beside("Change report", () => bodyOf(admin.get(`${large}/report?from=1&to=2&format=markdown`)));
  for (const format of ["sql", "typescript", "markdown"])
    await beside(`Export ${format}`, () => bodyOf(admin.get(`${large}/versions/2/export?format=${format}`)));
});
