import { expect, it } from "vitest";
import { parseMatrix } from "../matrix/parse";
import { writeMatrixFile } from "../matrix/write";
import { mergeImport } from "./merge-import";
import { read } from "./testing/read";

const SCOPED = parseMatrix({
  format: "rolegrid/1",
  name: "Made up",
  scopes: [{ key: "org" }, { key: "project", within: "org", overrides: true }],
  roles: [{ key: "admin" }],
  resources: [{ key: "configure" }, { key: "trace", scope: "project" }],
});
const TABLE = "permission,admin\nconfigure,yes\ntrace,yes\nbill,yes";
const scopesIn = ({ resources }) => Object.fromEntries(resources.map(({ key, scope }) => [key, scope ?? "global"]));

it("declares a scope, and puts in it the resources that have none", async () => {
  const { matrix } = await read(TABLE, { scope: "team" });
  expect(matrix.scopes).toEqual([{ key: "team" }]);
  expect(scopesIn(matrix)).toEqual({ configure: "team", trace: "team", bill: "team" });
  const again = (await read(writeMatrixFile(SCOPED), { scope: "org" })).matrix;
  expect(again.scopes).toEqual(SCOPED.scopes);
  expect(scopesIn(again)).toEqual({ configure: "org", trace: "project" });
});

it("keeps a matrix's scopes under a table, and names the new resources that have none", async () => {
  const { matrix, warnings } = mergeImport(SCOPED, await read(TABLE));
  expect(matrix.scopes).toEqual(SCOPED.scopes);
  expect(scopesIn(matrix)).toEqual({ configure: "global", trace: "project", bill: "global" });
  expect(warnings).toEqual([{ message: expect.stringMatching(/no scope.*"bill"/) }]);
});

it("merges with a scope that was asked for, without moving a scoped resource", async () => {
  const { matrix } = mergeImport(SCOPED, await read(TABLE, { scope: "org" }));
  expect(matrix.scopes).toEqual(SCOPED.scopes);
  expect(scopesIn(matrix)).toEqual({ configure: "org", trace: "project", bill: "org" });
});

const SHEET = "Key,Name,Group,Kind,Risk,Description,Scope,admin\ntrace,,,,,,org,allow\nbill,,,,,,org,allow";

it("takes a file's scope for a new resource, but not for an existing one", async () => {
  const { matrix, warnings } = mergeImport(SCOPED, await read(SHEET));
  expect(scopesIn(matrix)).toEqual({ configure: "global", trace: "project", bill: "org" });
  expect(warnings.at(-1).message).toMatch(/keep theirs: "trace"/);
});

it("gives a matrix without scopes those of the file", async () => {
  const { matrix } = mergeImport((await read(TABLE)).matrix, await read(SHEET));
  expect(matrix.scopes).toEqual([{ key: "org" }]);
  expect(scopesIn(matrix)).toEqual({ configure: "global", trace: "org", bill: "org" });
});

it("still reads a role that is called Scope in an older sheet", async () => {
  const { matrix } = await read(SHEET.replaceAll("org", "deny"));
  expect(matrix.scopes).toBeUndefined();
});
