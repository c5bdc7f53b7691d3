import { expect, it } from "vitest";
import { parseMatrix, parseMatrixFile } from "./parse";

const fileWith = (scopes, scope) => ({
  format: "rolegrid/1",
  name: "Shop",
  scopes,
  roles: [],
  resources: [{ key: "read", scope }],
});
const side = (length) => Array.from({ length }, (_, at) => ({ key: `s${at}` }));
const nested = (length) => side(length).map((scope, at) => (at > 0 ? { ...scope, within: `s${at - 1}` } : scope));

it.each([
  [
    "an unknown scope",
    fileWith([{ key: "org" }], "orgs"),
    /resources\[0\] \("read"\)\.scope: There is no scope "orgs"\. Did you mean "org"/,
  ],
  [
    "a scope in a matrix without any",
    fileWith(undefined, "org"),
    /\.scope: There is no scope "org"\. Add it to "scopes"/,
  ],
  [
    "an unknown enclosing scope",
    fileWith([{ key: "project", within: "org" }]),
    /\("project"\)\.within: There is no scope "org"/,
  ],
  [
    "a scope within itself",
    fileWith([{ key: "org", within: "org" }]),
    /\.within: .* cycle: "org" → "org"\. Remove "within"/,
  ],
  [
    "a cycle that another scope leads to",
    fileWith([
      { key: "c", within: "a" },
      { key: "a", within: "b" },
      { key: "b", within: "a" },
    ]),
    /^[^\n]*\("a"\)\.within: .* cycle: "a" → "b" → "a"[^\n]*$/,
  ],
  ["five levels", fileWith(nested(5)), /\("s4"\)\.within: This is over the limit of 4/],
  ["21 scopes", fileWith(side(21)), /over the limit of 20 scopes/],
  ["a key that is used twice", fileWith([{ key: "org" }, { key: "org" }]), /scopes\[1\].*Duplicate key/],
  ["a misspelt field", fileWith([{ key: "org", overides: true }]), /Did you mean "overrides"/],
  ...["orgId", "user.orgId", "record", "record.", "record..id", "record.org id", ""].map((attr) => [
    `the attribute "${attr}"`,
    fileWith([{ key: "org", attr }]),
    /\("org"\)\.attr: This is not an attribute of the record\. Write it like record\.project\.id\.$/,
  ]),
])("refuses %s, with the place and the remedy", (_, file, message) => {
  expect(() => parseMatrixFile(JSON.stringify(file, null, 2))).toThrow(message);
});

it("accepts four levels and 20 scopes, in any order", () => {
  expect(parseMatrix(fileWith(nested(4).reverse(), "s3")).scopes).toHaveLength(4);
  expect(parseMatrix(fileWith(side(20), "s19")).scopes).toHaveLength(20);
});
