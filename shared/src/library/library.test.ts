import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { EXPORT_FORMATS } from "../export/registry";
import { TEMPLATES } from "../templates/templates";
import * as library from "./index";

const { accessOf, check, diff, exportMatrix, grant, InputError, lint, parseMatrix, stringifyMatrix } = library;

const file = () => ({
  format: "rolegrid/1",
  name: "Shop",
  roles: [{ key: "guest", anonymous: true }, { key: "clerk" }],
  conditions: [{ key: "own" }],
  resources: [{ key: "refund", cells: { clerk: ["own"] } }],
  rules: [{ key: "no-guests", type: "never", roles: ["guest"], resources: ["refund"] }],
});

describe("the library", () => {
  it("says what a grant changes and breaks", () => {
    const before = parseMatrix(JSON.stringify(file()));
    const after = grant(before, { role: "guest", permission: "refund" });
    expect([check(before, null, "refund").allowed, check(after, null, "refund").allowed]).toEqual([false, true]);
    expect(diff(before, after)).toMatchObject({ visitor: [{ public: true }], violations: [{ rule: "no-guests" }] });
    expect(lint(after)[0]).toMatchObject({ rule: "no-guests", severity: "error" });
    expect(parseMatrix(stringifyMatrix(after))).toEqual(after);
  });

  it("gives no stale answer after the caller mutates a matrix or the members", () => {
    const own = file();
    const parsed = parseMatrix(own);
    expect(accessOf(own, ["clerk"], "refund")).toEqual(["own"]);
    own.resources[0].cells.clerk = "deny";
    expect(accessOf(own, ["clerk"], "refund")).toBe("deny");

    expect(() => parsed.resources[0].cells.clerk.pop()).toThrow(TypeError);
    accessOf(parsed, ["clerk"], "refund").pop();
    expect(accessOf(parsed, ["clerk"], "refund")).toEqual(["own"]);

    const members = [{ id: "m1", roles: ["clerk"] }];
    expect(diff(parsed, own, members).summary.membersLosing).toBe(1);
    members[0].roles.pop();
    expect(diff(parsed, own, members).summary.membersLosing).toBe(0);
  });

  it("takes scoped roles, from a file or from the caller", async () => {
    const matrix = parseMatrix(TEMPLATES["b2b-saas"]);
    const { members } = await library.importMembers("id,roles,org\nm1,owner,7\n", matrix);
    const deleteIn = (org) => check(matrix, members[0], "org:delete", { scope: { org } });
    expect(deleteIn(7).allowed).toBe(true);
    expect(deleteIn(8)).toMatchObject({ allowed: false, uncounted: [{ role: "owner", reason: "elsewhere" }] });

    const own = [{ id: "m2", roles: [], scopedRoles: [{ role: "owner", scope: { org: 8 } }] }];
    const tighter = library.revoke(matrix, { role: "owner", permission: "org:delete" });
    expect(diff(matrix, tighter, own).cohorts[0].locations).toEqual([{ member: "m2", scope: { org: "8" } }]);
  });

  it("exports a frozen matrix in every format", async () => {
    const matrix = parseMatrix(TEMPLATES.worldbuilding);
    for (const format of EXPORT_FORMATS)
      expect((await exportMatrix(matrix, format)).files[0].content.length, format).toBeGreaterThan(100);
  });

  it.each([
    [() => parseMatrix("{"), "line 1"],
    [() => check({ ...file(), resources: [{ key: "refund", cell: {} }] }, null, "refund"), 'Did you mean "cells"'],
    [() => check(file(), undefined, "refund"), "null for a visitor"],
    [() => check(file(), { roles: [], scopedRoles: {} }, "refund"), "scopedRoles is not a list"],
    [() => lint(file(), [{ id: "m1", roles: [], scopedRoles: [{ role: "clerk" }] }]), 'member "m1": scopedRoles[0]'],
    [
      () => lint(file(), [{ id: "m1", roles: [], scopedRoles: [{ role: "clerk", scope: {}, until: "May" }] }]),
      "not a time",
    ],
    [() => grant(file(), { role: "clrek", permission: "refund" }), 'Did you mean "clerk"'],
    [() => exportMatrix(file(), "typescipt"), 'Did you mean "typescript"'],
    [() => exportMatrix(file(), "sql", { dialect: "oracle" }), "postgres, sqlite or mysql"],
    [() => library.importMatrix("Task,A,B\nread,yes,TBD\n", { strict: true }), "TBD"],
  ])("refuses bad input with an InputError: %#", async (call, words) => {
    const error = await Promise.resolve()
      .then(call)
      .catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toContain(words);
  });
});

it("compiles strictly and runs the manual's example, with no server, SQLite or other package at hand", () => {
  const cwd = mkdtempSync(join(tmpdir(), "rolegrid-library-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const path of ["package.json", "dist/library", "dist/types"])
    cpSync(path, join(cwd, "node_modules/rolegrid", path), { recursive: true });
  const [, example] = /```ts\n(.*?)```/s.exec(readFileSync("docs/library.md", "utf8"));
  const typeChecks = `
    check(matrix, { roles: [], teamId: 1 }, "refund");
    check(matrix, { roles: [], scopedRoles: [{ role: "clerk", scope: { org: 7 } }] }, "refund", { scope: { org: "7" } });
    export const scope: import("rolegrid").Scope = { key: "project", within: "org", overrides: true };
    export const template: import("rolegrid").Matrix = ${stringifyMatrix(TEMPLATES.worldbuilding)};
    export const filledIn = [matrix.rules.length, matrix.conditions.length, matrix.resources[0]?.cells.clerk];
    // @ts-expect-error
    export const unknownRisk: import("rolegrid").Role = { key: "clerk", risk: "severe" };
    // @ts-expect-error
    export const change = () => matrix.roles.pop();
    // @ts-expect-error
    export const wrong: string = diff(matrix, matrix).summary.cellsChanged;`;
  writeFileSync(join(cwd, "use.mts"), example + typeChecks);
  const node = (...args) => spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
  const strict = ["--strict", "--exactOptionalPropertyTypes", "--noUncheckedIndexedAccess", "--module", "nodenext"];
  expect(node(resolve("node_modules/typescript/bin/tsc"), ...strict, "use.mts")).toMatchObject({
    status: 0,
    stdout: "",
  });
  expect(node("use.mjs")).toMatchObject({ stdout: `${example.match(/(?<=; \/\/ ).*/g).join("\n")}\n`, stderr: "" });
});
