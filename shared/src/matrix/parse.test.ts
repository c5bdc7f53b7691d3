import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { check, matrices } from "../testing/arbitraries";
import { matrixOf } from "../testing/matrices";
import { contentHash } from "./hash";
import { parseMatrixFile } from "./parse";
import { writeMatrixFile } from "./write";

const file = (parts) =>
  JSON.stringify({ format: "rolegrid/1", name: "Test", roles: [{ key: "user" }], resources: [], ...parts }, null, 1);
const nested = (depth) => (depth ? { all: [nested(depth - 1)] } : { attr: "user.id", op: "eq", value: 1 });
const withWhen = (when) => ({ conditions: [{ key: "c", when }] });
const hours = (fields) =>
  withWhen({ hours: { days: ["mon"], from: "09:00", to: "17:00", timeZone: "UTC", ...fields } });
const many = (length) => Array.from({ length }, (_, at) => ({ key: `k${at}` }));

describe("a matrix file", () => {
  it.each([
    [
      { resources: [{ key: "read", cels: {} }] },
      /line 12, column 4, resources\[0\] \("read"\)\.cels: .*Did you mean "cells"/,
    ],
    [{ format: "rolegrid/0" }, /format: .*Use "rolegrid\/1"/],
    [{ format: "rolegrid/2" }, /format: .*from a newer release.*Upgrade/],
    [{ format: "rolegrid/10", zones: [], roles: many(5001) }, /^line 2, .*from a newer release[^\n]*$/],
    [{ name: undefined }, /name: It is missing/],
    [{ roles: [{ key: "a" }, { key: "a" }] }, /roles\[1\].*Duplicate key.*another key/],
    [{ roles: [{ key: " a" }] }, /begins or ends with a space/],
    [{ roles: [{ key: "a\u0007" }] }, /control character/],
    [{ roles: [{ key: "x".repeat(201) }] }, /limit of 200 characters/],
    [
      {
        roles: [
          { key: "z", inherits: ["a"] },
          { key: "a", inherits: ["b"] },
          { key: "b", inherits: ["a"] },
        ],
      },
      /cycle: "a" → "b" → "a"/,
    ],
    [{ roles: [{ key: "a", inherits: ["a"] }] }, /cycle: "a" → "a"/],
    [{ roles: [{ key: "a", inherits: ["b"] }] }, /inherits\[0\]: There is no role "b"/],
    [
      {
        roles: [
          { key: "a", anonymous: true },
          { key: "b", anonymous: true },
        ],
      },
      /already the anonymous role/,
    ],
    [{ roles: [{ key: "a", replaces: ["a"] }] }, /key of a live role/],
    [
      {
        roles: [
          { key: "a", replaces: ["x"] },
          { key: "b", replaces: ["x"] },
        ],
      },
      /already replaced/,
    ],
    [
      { resources: [{ key: "read", cells: { usr: "allow" } }] },
      /cells\.usr: There is no role "usr". Did you mean "user"/,
    ],
    [{ resources: [{ key: "read", cells: { user: ["own"] } }] }, /There is no condition "own"/],
    [{ resources: [{ key: "read", cells: { user: [] } }] }, /This is not a cell/],
    [{ resources: [{ key: "read", cells: { user: true } }] }, /This is not a cell/],
    [{ resources: [{ key: "read", cells: ["user"] }] }, /cells: .*Write an object/],
    [
      { resources: ["GET", "get"].map((method) => ({ key: method, kind: "api", path: "/a", method })) },
      /already has the kind, path and method/,
    ],
    [withWhen({ attr: "owner", op: "eq", value: 1 }), /when\.attr: This is not an attribute/],
    [withWhen({ attr: "user.id", op: "like", value: 1 }), /when\.op: .*"contains"/],
    [withWhen({ attr: "user.id", op: "eq" }), /when\.value: It is missing/],
    [
      withWhen({ attr: "user.id", op: "eq", value: 1, ref: "user.id" }),
      /when\.value: The field "value" is not known here/,
    ],
    [withWhen({ any: [{ all: [] }] }), /when\.any\[0\]\.all: It is empty/],
    [withWhen(null), /when: .*Write an object/],
    [withWhen(nested(9)), /nested 8 deep/],
    [hours({ timeZone: "Mars/Base" }), /not a time zone/],
    [hours({ from: "9am" }), /not a time of day/],
    [{ rules: [{ key: "r", type: "never", roles: ["user"] }] }, /rules\[0\].*resources: It is missing/],
    [{ rules: [{ key: "r", type: "sometimes" }] }, /rules\[0\].*"never"/],
    [{ rules: [{ key: "r", type: "separate-roles", roles: ["ghost"] }] }, /There is no role "ghost"/],
    [{ roles: many(5001) }, /limit of 5,000 roles/],
    [{ resources: many(50_001) }, /limit of 50,000 resources/],
    [{ conditions: many(1001) }, /limit of 1,000 conditions/],
  ])("is refused with the place and the remedy: case %#", (parts, message) => {
    expect(() => parseMatrixFile(file(parts))).toThrow(message);
  });

  it.each([
    ['{\n "name": "a"\n "roles": []\n}', /line 3, column 2: This is not valid JSON \(comma expected\)/],
    ['{"cells": {"a": "deny", "\\u0061": "allow"}}', /column 25: Duplicate key: "a" is given twice/],
    ["[".repeat(100_000), /levels of nesting/],
  ])("is refused when its JSON is invalid: case %#", (text, message) => {
    expect(() => parseMatrixFile(text)).toThrow(message);
  });

  it.each(["a\\", 'a\\": {', '\\\\":'])("may hold %s in a text", (name) => {
    expect(parseMatrixFile(file({ name })).name).toBe(name);
  });

  it("may sit right at the limits", () => {
    const matrix = parseMatrixFile(file({ $schema: "x", roles: [{ key: "🔒".repeat(200) }], ...withWhen(nested(8)) }));
    expect(matrix.conditions[0].when).toEqual(nested(8));
  });

  it("is written with cells in role order, whatever the keys", () => {
    const matrix = matrixOf(
      {},
      {},
      { roles: [{ key: "b" }, { key: "1" }], resources: [{ cells: { 1: "deny", b: ["own", "invited"] }, key: "r" }] },
    );
    expect(writeMatrixFile(matrix)).toContain(`{
      "key": "r",
      "cells": {
        "b": ["invited", "own"],
        "1": "deny"
      }
    }`);
  });

  it("has the same hash however it was spelt", () => {
    const [a, b, c] = [{ inherits: [], default: false }, {}, { default: true }].map((user) =>
      contentHash(matrixOf({ user })),
    );
    expect(a).toBe(b);
    expect(a).not.toBe(c);
  });

  it("reads back as it was written", () => {
    check(
      fc.property(matrices, (matrix) => {
        const again = parseMatrixFile(writeMatrixFile(matrix));
        expect(writeMatrixFile(again)).toBe(writeMatrixFile(matrix));
        expect(again.resources.map(({ cells }) => Object.keys(cells).sort())).toEqual(
          matrix.resources.map(({ cells }) => Object.keys(cells).sort()),
        );
      }),
    );
  });
});
