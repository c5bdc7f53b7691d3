import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { applyEdits } from "@rolegrid/shared/edits/apply-edits";
import { setCell } from "@rolegrid/shared/edits/edit";
import { writeMatrixFile } from "@rolegrid/shared/matrix/write";
import { matrixOf } from "@rolegrid/shared/testing/matrices";
import { describe, expect, it } from "vitest";
import { rolegrid } from "../testing/processes";
import { emptyServer } from "../testing/test-server";

/** Runs a command line in which each file's name stands for its path. */
function withFiles(files) {
  const { dataDir } = emptyServer();
  for (const [name, content] of Object.entries(files))
    writeFileSync(join(dataDir, name), typeof content === "string" ? content : writeMatrixFile(content));
  return (line) => rolegrid(line.replace(/\S+\.(json|csv)/g, (name) => join(dataDir, name)));
}

describe("--fail-on weakening", () => {
  const rule = { key: "safe", type: "never", roles: ["clerk"], resources: [], select: { groups: ["Money"] } };
  const plain = matrixOf({ clerk: {}, auditor: {} }, { pay: { auditor: "allow" } }, { conditions: [], rules: [rule] });
  const old = { ...plain, resources: plain.resources.map((resource) => ({ ...resource, group: "Money" })) };
  const broken = applyEdits(old, [setCell("pay", "clerk", "allow")]);
  const diffTo = (current) => {
    const run = withFiles({ "old.json": old, "new.json": current, "members.csv": "id,roles\nm1,clerk\n" });
    return (flags) => run(`diff old.json new.json ${flags}`);
  };

  it.each([
    ["dropped", { ...broken, rules: [] }],
    ["loosened", { ...broken, rules: [{ ...rule, severity: "warning" }] }],
    ["escaped", { ...broken, resources: broken.resources.map((resource) => ({ ...resource, group: "Other" })) }],
  ])("fails a change in which a rule is %s and broken, which the other gates pass", async (_, current) => {
    const diff = diffTo(current);
    for (const flags of ["", " --summary --members members.csv"])
      expect(await diff(`--fail-on rule,public,weakening${flags}`)).toMatchObject({
        status: 1,
        stderr: "The change fails --fail-on weakening.\n",
      });
  });

  it("passes a change that makes a rule stricter", async () => {
    const diff = diffTo({ ...old, rules: [{ ...rule, roles: ["clerk", "auditor"] }] });
    for (const flags of ["", " --summary --members members.csv"])
      expect((await diff(`--fail-on weakening${flags}`)).status).toBe(0);
  });
});

it("refuses members that are one page of a longer list, which would undercount", async () => {
  const page = { totalResults: 200, Resources: [{ id: "m1", userName: "one", roles: [{ value: "clerk" }] }] };
  const run = withFiles({ "m.json": matrixOf({ clerk: {} }, { pay: {} }), "page.json": JSON.stringify(page) });
  for (const line of ["diff m.json m.json", "diff m.json m.json --summary", "who-can m.json --permission pay"])
    expect(await run(`${line} --members page.json`)).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(/page\.json: This is only one page.* 1 of 200 /),
    });
});
