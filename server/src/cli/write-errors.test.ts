import { spawnSync } from "node:child_process";
import { closeSync, existsSync, openSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { writeMatrixFile } from "@rolegrid/shared/matrix/write";
import { matrixOf } from "@rolegrid/shared/testing/matrices";
import { expect, it } from "vitest";
import { emptyServer } from "../testing/test-server";

// Every write to /dev/full fails as it does on a full disk.
it
  .skipIf(!existsSync("/dev/full"))
  .each([
    "import old.json",
    "check new.json --permission pay --role clerk",
    "diff old.json new.json --json --fail-on loss",
  ])("exits 2 with one message when standard output is on a full disk: %s", (line) => {
  const cwd = emptyServer().dataDir;
  for (const [name, clerk] of Object.entries({ "old.json": "allow", "new.json": "deny" }))
    writeFileSync(join(cwd, name), writeMatrixFile(matrixOf({ clerk: {} }, { pay: { clerk } })));
  const full = openSync("/dev/full", "w");
  const { status, stderr } = spawnSync(process.execPath, [resolve("dist/cli.js"), ...line.split(" ")], {
    cwd,
    stdio: ["ignore", full, "pipe"],
    encoding: "utf8",
  });
  closeSync(full);
  expect(stderr.split("\n").filter((text) => text && !text.startsWith("The change fails"))).toEqual([
    expect.stringMatching(/^error: standard output: It cannot be written \(ENOSPC/),
  ]);
  expect(status).toBe(2);
});
