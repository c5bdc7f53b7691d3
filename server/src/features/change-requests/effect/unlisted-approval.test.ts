import { matrixOf } from "@rolegrid/shared/testing/matrices";
import { expect, it } from "vitest";
import { effectOf } from "./effect";

const siteOf = (...paths) =>
  matrixOf({ user: {} }, {}, { resources: paths.map((key) => ({ key, kind: "page", cells: {} })) });

it.each([
  ["removing", ["/office"], []],
  ["adding", [], ["/office"]],
])("voids the approval of %s a denied page, once that makes its address unlisted or listed", (_, before, after) => {
  const hashBeside = (...others) => effectOf(siteOf(...before, ...others), siteOf(...after, ...others), []).hash;
  expect(hashBeside()).not.toBe(hashBeside("/[slug]"));
  expect(hashBeside()).toBe(hashBeside("/docs/intro"));
});
