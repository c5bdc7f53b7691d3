import { expect, it } from "vitest";
import { toSarif } from "./sarif";

const rules = [
  { id: "first", title: "The first" },
  { id: "open", title: "An open route", help: "Guard it." },
];
const logOf = (...results) =>
  JSON.parse(JSON.stringify(toSarif({ tool: { name: "Rolegrid", version: "1.0.0" }, rules, results })));

it("ties each result to its rule and its place, and keeps its text plain", () => {
  const log = logOf({ rule: "open", level: "error", message: "/[id](x) {0}", file: "app/[id]/a b.ts", line: 3 });
  expect(log.version).toBe("2.1.0");
  expect(log.runs[0].results).toEqual([
    {
      ruleId: "open",
      ruleIndex: 1,
      level: "error",
      message: { text: "/\\[id\\](x) {{0}}" },
      locations: [
        { physicalLocation: { artifactLocation: { uri: "app/%5Bid%5D/a%20b.ts" }, region: { startLine: 3 } } },
      ],
    },
  ]);
});

it("gives a problem the same fingerprint after its line has moved", () => {
  const result = { rule: "open", level: "note", message: "Open", file: "a.ts", identity: "a" };
  const log = logOf({ ...result, line: 1 }, { ...result, line: 9 }, { ...result, identity: "b" });
  const [first, moved, other] = log.runs[0].results.map((one) => one.partialFingerprints);
  expect(moved).toEqual(first);
  expect(other).not.toEqual(first);
});
