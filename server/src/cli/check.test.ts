import { spawnSync } from "node:child_process";
import { expect, it } from "vitest";

function check(input, ...flags) {
  const args = ["dist/cli.js", "check", "-", "--permission", "delete", "--role", "user", ...flags];
  return spawnSync(process.execPath, args, { input, encoding: "utf8" });
}

const SHEET = "Permission,user,editor\ndelete,own,yes\n";

it.each([
  ["9007199254740993", "9007199254740993", 0, undefined],
  ["9007199254740993", "9007199254740992", 1, undefined],
  ["7", '"7"', 1, "record.ownerId is a string and user.id is a number"],
  ['""', '""', 1, "record.ownerId is empty"],
])("checks the id %s against the owner %s", (id, ownerId, status, reason) => {
  const checked = check(SHEET, "--json", "--context", `{"user":{"id":${id}},"record":{"ownerId":${ownerId}}}`);
  expect([checked.status, JSON.parse(checked.stdout).conditions[0].reason]).toEqual([status, reason]);
});

it("names the attribute that is missing", () => {
  expect(check(SHEET, "--user-id", "u1").stdout).toContain("Here, record.ownerId is missing.");
});

it.each(['{ "zones": [], "format": "rolegrid/9" }', "format: rolegrid/9\nzones: []\n"])(
  "says only that %j comes from a newer release",
  (file) => {
    expect(check(file)).toMatchObject({ status: 2, stderr: expect.stringMatching(/^.*from a newer release.*\n$/) });
  },
);
