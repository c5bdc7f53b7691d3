import fc from "fast-check";
import { expect, it } from "vitest";
import { jsonPieces } from "./json-pieces";

it("writes what JSON.stringify writes, whether a list is an array or an iterator", () => {
  const objects = fc.dictionary(fc.string(), fc.option(fc.jsonValue(), { nil: undefined }));
  fc.assert(
    fc.property(objects, fc.constantFrom(0, 2), (fields, indent) => {
      const lazy = Object.entries(fields).map(([name, value]) => [name, Array.isArray(value) ? value.values() : value]);
      for (const given of [fields, Object.fromEntries(lazy)])
        expect([...jsonPieces(given, indent)].join("")).toBe(JSON.stringify(fields, null, indent));
    }),
    { seed: 1, numRuns: 300 },
  );
});
