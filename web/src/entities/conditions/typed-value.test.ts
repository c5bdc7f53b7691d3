import { expect, it } from "vitest";
import { readFact, readFacts } from "./typed-value";

it("keeps every digit of a long id that is typed as a fact", () => {
  expect(readFact(" 9007199254740993 ")).toBe(9007199254740993n);
  expect(readFacts('7, "7", 1.5, -9007199254740993, u1')).toEqual([7, "7", 1.5, -9007199254740993n, "u1"]);
});
