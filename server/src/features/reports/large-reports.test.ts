import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { setCell } from "@rolegrid/shared/edits/edit";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { startBuiltServer } from "../../testing/built-server";
import { emptyServer, signedInServer } from "../../testing/test-server";

// 1,330 people with three roles each lose all that they have. Each report is larger than the heap.
const SMALL_HEAP = "--max-old-space-size=96";
const range = (length) => [...Array(length).keys()];
const ROLES = range(21);
const TRIPLES = ROLES.flatMap((a) => range(a).flatMap((b) => range(b).map((c) => [a, b, c])));
const ROWS = range(1200).map((row) => ({
  key: `${"a-long-key-".repeat(9)}${row}`,
  holders: ROLES.filter((role) => (Math.imul(row + 1, 0x9e3779b1) >>> role) % 3 === 0),
}));
const lossesOf = (triple) => ROWS.filter(({ holders }) => triple.some((role) => holders.includes(role)));
const LOSSES = TRIPLES.reduce((total, triple) => total + lossesOf(triple).length, 0);

const matrixWith = (cell) =>
  JSON.stringify({
    format: "rolegrid/1",
    name: "Wide",
    roles: ROLES.map((role) => ({ key: `r${role}` })),
    resources: ROWS.map(({ key, holders }) => ({
      key,
      cells: Object.fromEntries(holders.map((role) => [`r${role}`, cell])),
    })),
  });
const MEMBERS = `id,roles\n${TRIPLES.map((triple, at) => `m${at},r${triple.join(";r")}\n`).join("")}`;

async function countIn(stream, sign) {
  let [found, rest] = [0, ""];
  for await (const chunk of stream) {
    const parts = (rest + Buffer.from(chunk).toString("latin1")).split(sign);
    found += parts.length - 1;
    rest = parts.at(-1).slice(-sign.length);
  }
  return found;
}

describe("the command line, with a small heap", () => {
  function diff(...flags) {
    const { dataDir } = emptyServer();
    const files = { "old.json": matrixWith("allow"), "new.json": matrixWith("deny"), "members.csv": MEMBERS };
    const [old, current, members] = Object.entries(files).map(([name, content]) => {
      writeFileSync(join(dataDir, name), content);
      return join(dataDir, name);
    });
    const child = spawn(process.execPath, [
      SMALL_HEAP,
      "dist/cli.js",
      "diff",
      old,
      current,
      "--members",
      members,
      ...flags,
    ]);
    const ended = Promise.all([once(child, "close"), text(child.stderr)]);
    return { stdout: child.stdout, ended: ended.then(([[status], stderr]) => ({ status, stderr })) };
  }

  it("prints JSON in which each person has exactly their changes", async () => {
    const { stdout, ended } = diff("--json");
    const json = await text(stdout);
    expect(await ended).toEqual({ status: 0, stderr: "" });
    const { cohorts } = JSON.parse(json);
    const people = cohorts.flatMap(({ members, changes }) => members.map((id) => ({ id, changes })));
    const isRight = ({ id, changes }) => {
      const lost = lossesOf(TRIPLES[Number(id.slice(1))]);
      return changes.length === lost.length && lost.every(({ key }, at) => changes[at].resource === key);
    };
    expect([people.length, people.filter(isRight).length]).toEqual([TRIPLES.length, TRIPLES.length]);
  });

  it("prints every line of a CSV that is too long for a spreadsheet, and warns", async () => {
    const { stdout, ended } = diff("--format", "csv");
    expect(await countIn(stdout, "\r\n")).toBe(1 + LOSSES);
    expect(await ended).toEqual({ status: 0, stderr: expect.stringContaining("a spreadsheet shows only the first") });
  });

  it("stops quietly at a closed pipe, and still fails its gate", async () => {
    const { stdout, ended } = diff("--json", "--fail-on", "loss");
    await once(stdout, "data");
    stdout.destroy();
    expect(await ended).toEqual({ status: 1, stderr: "The change fails --fail-on loss.\n" });
  });
});

it("the built server, with a small heap, sends the CSV and the notices, beside readers that stall or leave", async () => {
  const { dataDir, post, token } = await signedInServer();
  await post("/import", matrixWith("allow"));
  const edits = ROWS.flatMap(({ key, holders }) => holders.map((role) => setCell(key, `r${role}`, "deny")));
  const { id, revision } = (await post("/matrices/wide/drafts", { title: "Close", edits })).body;
  await post(`/matrices/wide/drafts/${id}/publish`, { reason: "Because", revision });
  await post("/matrices/wide/members/import", MEMBERS);

  vi.stubEnv("NODE_OPTIONS", SMALL_HEAP);
  onTestFinished(() => vi.unstubAllEnvs());
  const { request } = await startBuiltServer(dataDir);
  const headers = { authorization: `Bearer ${(await token(["read"])).secret}` };
  const report = () => request("/api/matrices/wide/report?format=csv&from=1&to=2", { headers });
  const notices = (action) =>
    request(`/api/matrices/wide/notices/${action}`, {
      method: "POST",
      headers: { ...headers, "content-type": "application/json", "idempotency-key": action },
      body: JSON.stringify({ from: 1, to: 2, when: "Now", why: "Because" }),
    });

  const stalled = await report();
  await (await report()).body.cancel();
  expect(await (await notices("preview?limit=1")).json()).toMatchObject({ people: TRIPLES.length, notices: [{}] });
  const download = await notices("download");
  expect(download.headers.get("content-length")).toBeNull();
  expect(await countIn(download.body, "\n- ")).toBe(LOSSES);
  expect(await countIn(stalled.body, "\r\n")).toBe(1 + LOSSES);
});
