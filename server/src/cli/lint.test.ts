import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { applyEdits } from "@rolegrid/shared/edits/apply-edits";
import { setCell } from "@rolegrid/shared/edits/edit";
import { findingsOf } from "@rolegrid/shared/findings/checks";
import { writeMatrixFile } from "@rolegrid/shared/matrix/write";
import { matrixOf } from "@rolegrid/shared/testing/matrices";
import { describe, expect, it } from "vitest";
import { rolegrid } from "../testing/processes";
import { blogServer, emptyServer } from "../testing/test-server";

const SOUND = matrixOf(
  { guest: { anonymous: true }, clerk: {}, auditor: {} },
  { pay: { clerk: "allow" }, audit: { auditor: "allow" } },
  {
    conditions: [],
    rules: [
      { key: "safe", type: "never", roles: ["guest"], resources: ["pay"] },
      { key: "apart", type: "separate-roles", severity: "warning", roles: ["clerk", "auditor"] },
    ],
  },
);

function withFiles() {
  const { dataDir } = emptyServer();
  const files = {
    "sound.json": writeMatrixFile(SOUND),
    "broken.json": writeMatrixFile(applyEdits(SOUND, [setCell("pay", "guest", "allow")])),
    "tight.json": writeMatrixFile(applyEdits(SOUND, [setCell("pay", "clerk", null)])),
    "members.csv": "id,name,roles\nm1,First,clerk;auditor\nm2,Second,clerk\n",
    "log.csv": `user,permission,time\nm2,pay,${new Date().toISOString()}\nm1,pay,never\n`,
    "old.csv": "user,permission,time\nm2,pay,2020-01-01T00:00:00Z\n",
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(dataDir, name), text);
  return { files, run: (line) => rolegrid(line.replace(/\S+\.(json|csv)/g, (name) => join(dataDir, name))) };
}

describe("lint", () => {
  it("exits 1 for a broken error rule only, and names the people of a separation", async () => {
    const { run } = withFiles();
    expect(await run("lint sound.json")).toMatchObject({ status: 0, stdout: "No findings.\n" });
    expect(await run("lint sound.json --members members.csv")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("First holds clerk and auditor together."),
    });
    const { status, stdout } = await run("lint broken.json --json");
    expect([status, JSON.parse(stdout).findings[0]]).toMatchObject([
      1,
      { rule: "safe", severity: "error", role: "guest", resource: "pay" },
    ]);
  });

  it("points SARIF at the resource's line", async () => {
    const { run, files } = withFiles();
    const [result] = JSON.parse((await run("lint broken.json --format sarif")).stdout).runs[0].results;
    expect(files["broken.json"].split("\n")[result.locations[0].physicalLocation.region.startLine - 1]).toContain(
      '"key": "pay"',
    );
    expect(result).toMatchObject({ ruleId: "rule/safe", level: "error" });
  });

  it("leaves out what was dismissed in a stored matrix", async () => {
    const { dataDir, put, draft, publish, version } = await blogServer();
    await publish(await draft(setCell("read", "author", "allow")));
    const [{ id }] = findingsOf((await version(2)).matrix, []);
    const lintAfter = async (reason) => {
      await put(`/matrices/blog/dismissals/${id}`, { reason });
      return (await rolegrid(`lint blog --data ${dataDir}`)).stdout;
    };
    expect([await lintAfter("On purpose"), await lintAfter(null)]).toEqual([
      "No findings.\n",
      expect.stringContaining("[redundant-cell]"),
    ]);
  });
});

describe("diff", () => {
  it("fails on a new violation and on what becomes public, and not on an old one", async () => {
    const { run } = withFiles();
    const both = await run("diff sound.json broken.json --fail-on rule,public --format markdown");
    expect(both).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("### Rules that this change breaks"),
      stderr: expect.stringMatching(/rule\.\n.*public\./),
    });
    expect((await run("diff broken.json broken.json --fail-on rule --fail-on public")).status).toBe(0);
    expect((await run("diff sound.json tight.json --fail-on rule,public")).status).toBe(0);
  });

  it("says who used what they lose, or that it is unknown", async () => {
    const { run } = withFiles();
    const diff = (more) => run(`diff sound.json tight.json --members members.csv --usage ${more}`);
    expect(await diff("log.csv")).toMatchObject({
      stdout: expect.stringMatching(
        /2 people lose pay; 1 of them used it in the last 90 days \(the log covers 1 day of those\): Second \(20/,
      ),
      stderr: expect.stringContaining('line 3: "never" is not a time'),
    });
    expect(JSON.parse((await diff("old.csv --json")).stdout).usage.losses).toEqual([
      { resource: "pay", losing: 2, usedBy: "unknown", strangers: 0 },
    ]);
    expect(await diff("missing.csv")).toMatchObject({ status: 2, stderr: expect.stringContaining("cannot be read") });
  });
});
