// How long a health check or a one-cell edit waits while the server works on an enterprise-size matrix.
// It fails if any wait is over 250 ms.
import { setTimeout as sleep } from "node:timers/promises";
import { invite } from "../server/src/testing/client";
import { setCell } from "../shared/src/edits/edit";
import { randomId } from "../shared/src/random-id";
import { dayOf } from "../shared/src/text/day";
import { membersFile } from "./processes";
import { bodyOf, withServer } from "./server";
import { subjects } from "./subjects";
import { SIZES, workload } from "./workload";

const MAX_WAIT_MS = 250;
const PIECE_BYTES = 64 * 1024;
const LARGE = "/matrices/large";
const small = workload(SIZES.team).before;

/** Opens a draft, and returns a function that sends one more edit to it. */
async function editorOf(admin, path, { resources, roles }) {
  const { id } = await bodyOf(admin.post(`${path}/drafts`, { title: "Small edits" }));
  const edits = [setCell(resources[0].key, roles[0].key, "allow")];
  let after = 0;
  const edit = () => admin.post(`${path}/drafts/${id}/steps?after=${after++}`, { id: randomId(), edits });
  await edit();
  return edit;
}

/** A Blob of small pieces. Sending one large buffer would block this process, and count as a wait. */
function fileOf(text) {
  const bytes = Buffer.from(text);
  const pieces = Math.ceil(bytes.length / PIECE_BYTES);
  return new Blob(Array.from({ length: pieces }, (_, at) => bytes.subarray(at * PIECE_BYTES, (at + 1) * PIECE_BYTES)));
}

function filesOf({ before, after, members }) {
  const decision = ({ id }, at) =>
    `${id},${before.resources[at % before.resources.length].key},${new Date().toISOString()}\n`;
  return {
    before: fileOf(JSON.stringify(before)),
    after: fileOf(JSON.stringify(after)),
    members: fileOf(membersFile(members)),
    log: fileOf(`user,permission,time\n${members.slice(0, 200_000).map(decision).join("")}`),
    firstRow: { roles: before.roles.slice(0, 10), resources: before.resources.slice(0, 1) },
  };
}

async function measure(name, files, admin, app) {
  const { slug } = await bodyOf(admin.post("/import?name=small", JSON.stringify(small)));
  const probes = [() => admin.get("/health"), await editorOf(admin, `/matrices/${slug}`, small)];
  const approver = await invite(app, admin, "approver");

  async function probeDuring(title, work) {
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
      return longest;
    });
    const result = await work().finally(() => {
      isWorking = false;
    });
    const seconds = ((performance.now() - start) / 1000).toFixed(1);
    const [health, ...edits] = await Promise.all(waits);
    console.log(`| ${title} | ${seconds} s | ${health.toFixed(0)} ms | ${Math.max(...edits).toFixed(0)} ms |`);
    if (Math.max(health, ...edits) > MAX_WAIT_MS) process.exitCode = 1;
    return result;
  }
  const send = (title, path, body, client = admin) => probeDuring(title, () => bodyOf(client.post(path, body)));
  /** Discards the response, because parsing it would block this process. */
  const download = (title, ...paths) =>
    probeDuring(title, async () => {
      for (const path of paths) {
        const reply = await app.request(`/api${path}`, { headers: { cookie: [...admin.cookies.values()].join("; ") } });
        if (!reply.ok) throw new Error(await reply.text());
        await reply.body.pipeTo(new WritableStream());
      }
    });

  console.log(`\n| During, on ${name} | Takes | Slowest health check | Slowest edit |\n|---|---|---|---|`);
  await probeDuring("Nothing", () => sleep(2000));
  await send("An import", "/import?name=large", files.before);
  await send("Loading the members", `${LARGE}/members/import`, files.members);
  await download("Opening the matrix", LARGE, `${LARGE}/versions/1`, `${LARGE}/role-sets`);
  probes.push(await probeDuring("The first edit", () => editorOf(admin, LARGE, files.firstRow)));
  const { draftId } = await send("Importing a change", `${LARGE}/import`, files.after);
  const draft = `${LARGE}/drafts/${draftId}`;
  await send("Asking for a review", `${draft}/review`, { reason: "Test" });
  await send("Approving", `${draft}/verdict`, { verdict: "approve", revision: 1 }, approver);
  await send("Publishing", `${draft}/publish`, { reason: "Test", revision: 1 });
  await download("The change report", `${LARGE}/report?from=1&to=2&format=markdown`);
  const formats = ["json", "typescript", "sql"];
  await download("Exports", ...formats.map((format) => `${LARGE}/versions/2/export?format=${format}`));
  await send("Loading a usage log", `${LARGE}/usage`, files.log);
  const roles = files.firstRow.roles.map(({ key }) => key);
  const review = { title: "Test", roles, reviewers: [approver.id], due: dayOf(Date.now() + 86_400_000) };
  const { id } = await send("Starting an access review", `${LARGE}/access-reviews`, review);
  await probeDuring("Revoking all of it", async () => {
    await bodyOf(approver.post(`${LARGE}/access-reviews/${id}/decisions`, { items: {}, decision: "revoke" }));
    await bodyOf(admin.post(`${LARGE}/access-reviews/${id}/close`, {}));
  });
}

for await (const subject of subjects("enterprise"))
  await withServer((...server) => measure(subject.name, filesOf(subject), ...server));
