import fc from "fast-check";
import { expect, it } from "vitest";
import { levelOf } from "../access/access";
import { accessOf } from "../access/resolver";
import { gains } from "../compare/change";
import { compareMatrices } from "../compare/compare";
import { writeMarkdown } from "../export/markdown/markdown";
import { check, matrices } from "../testing/arbitraries";
import { matrixOf } from "../testing/matrices";
import { importMatrix } from "./import-matrix";
import { overlayImport } from "./overlay";

const overlay = async (current, text) =>
  overlayImport(current, await importMatrix({ name: "", bytes: Buffer.from(text) }));

it("changes nothing when a matrix's own Markdown is imported into it", async () => {
  await check(
    fc.asyncProperty(matrices, async (matrix) => {
      expect((await overlay(matrix, writeMarkdown(matrix, {}))).matrix).toEqual(matrix);
    }),
  );
});

it("sets every covered cell, and lets no other gain", async () => {
  await check(
    fc.asyncProperty(matrices, fc.infiniteStream(fc.nat(2)), async (current, picks) => {
      const roles = current.roles.filter((_, at) => at === 0 || picks.next().value > 0).map(({ key }) => ({ key }));
      const resources = [...current.resources, { key: "brand new" }].map(({ key }) => ({
        key,
        cells: Object.fromEntries(roles.filter(() => picks.next().value > 0).map((role) => [role.key, "allow"])),
      }));
      const source = matrixOf({}, {}, { roles, resources });
      const { matrix } = overlayImport(current, { matrix: source, complete: false });
      const levels = (of) => roles.map((role) => resources.map(({ key }) => levelOf(accessOf(of, [role.key], key))));
      expect(levels(matrix)).toEqual(levels(source));
      const others = compareMatrices(current, matrix).cells.filter(
        ({ role }) => !roles.some(({ key }) => key === role),
      );
      expect(others.filter(({ change }) => gains(change))).toEqual([]);
    }),
  );
});

it("matches a resource by its name or address, but never by its key in another case", async () => {
  const resources = [
    { key: "a.Get", name: "Fetch" },
    { key: "b", name: "Browse" },
    { key: "home", kind: "page", path: "/" },
  ];
  const { matrix } = await overlay(matrixOf({ A: {} }, {}, { resources }), "Page,A\na.get,yes\nbrowse,yes\n/,yes");
  expect(matrix.resources.map(({ key }) => [key, accessOf(matrix, ["A"], key)])).toEqual([
    ["a.Get", "deny"],
    ["b", "allow"],
    ["home", "allow"],
    ["a.get", "allow"],
  ]);
});

it("does not hand a replaced role's column to its heir", async () => {
  const { matrix, warnings } = await overlay(
    matrixOf({ A: { replaces: ["old"] } }, { read: {} }),
    "Task,old\nread,yes",
  );
  expect(accessOf(matrix, ["A"], "read")).toBe("deny");
  expect(warnings.at(-1).message).toContain('"old"');
});
