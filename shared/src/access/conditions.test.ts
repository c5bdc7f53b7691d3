import { afterEach, describe, expect, it, vi } from "vitest";
import { PRESET_CONDITIONS } from "../matrix/presets";
import { COMPARISONS, HexId, referenceCompare, VALUE_PAIRS } from "../testing/reference-conditions";
import { conditionHolds, whenHolds } from "./conditions";
import { diagnose } from "./diagnose";
import { describeCondition } from "./sentences";

describe("comparisons", () => {
  it.each([
    ["a", "eq", "a", true],
    [1, "eq", "1", false],
    [false, "eq", false, true],
    [null, "eq", null, false],
    [undefined, "eq", undefined, false],
    [["a"], "eq", ["a"], false],
    ["a", "ne", "b", true],
    ["a", "ne", "a", false],
    [1, "ne", "2", false],
    [undefined, "ne", "b", false],
    ["a", "ne", null, false],
    [Number.NaN, "ne", 1, false],
    [1, "lt", 2, true],
    [2, "lt", 2, false],
    [2, "lte", 2, true],
    [3, "gt", 2, true],
    [2, "gt", 2, false],
    [2, "gte", 2, true],
    ["1", "lt", "2", false],
    [null, "lt", 2, false],
    ["a", "in", ["a", "b"], true],
    [1, "in", ["1"], false],
    ["a", "in", "abc", false],
    [null, "in", [null], false],
    [["a"], "contains", "a", true],
    ["abc", "contains", "a", false],
    [[undefined], "contains", undefined, false],
    [7n, "eq", 7n, true],
    [7n, "eq", 7, true],
    [7n, "eq", "7", false],
    [2n ** 53n + 1n, "eq", 2 ** 53, false],
    [2n ** 53n + 1n, "gt", 2n ** 53n, true],
    [[7n], "contains", 7, true],
    [new HexId("ab"), "eq", new HexId("ab"), true],
    [new HexId("ab"), "ne", "ab", false],
    ["ab", "in", [new HexId("ab")], true],
    ["", "eq", "", false],
    [[""], "contains", "", false],
  ])("%o %s %o is %s", (left, op, right, expected) => {
    expect(whenHolds({ attr: "record.left", op, ref: "user.right" }, { record: { left }, user: { right } })).toBe(
      expected,
    );
  });

  it("agrees with the reference for every operator and pair of types, and diagnoses only what fails", () => {
    const wrong = VALUE_PAIRS.flatMap(([a, b]) =>
      COMPARISONS.filter((when) => {
        const [facts, values] = [
          { record: { a }, user: { b } },
          { "record.a": a, "user.b": b },
        ];
        const other = "ref" in when ? values[when.ref] : when.value;
        const expected = referenceCompare(values[when.attr], when.op, other, "ref" in when);
        return whenHolds(when, facts) !== expected || (expected && diagnose({ when }, facts));
      }).map((when) => [a, when, b]),
    );
    expect(wrong.slice(0, 3)).toEqual([]);
  });

  it("reads getters of a class, but nothing that only a prototype holds", () => {
    class Post {
      get ownerId() {
        return "u1";
      }
    }
    const owns = (record) => conditionHolds(PRESET_CONDITIONS.own, { user: { id: "u1" }, record });
    expect(owns(new Post())).toBe(true);
    expect(owns(Object.create({ ownerId: "u1" }))).toBe(false);
    expect(whenHolds({ attr: "record.constructor.name", op: "eq", value: "Object" }, { record: {} })).toBe(false);
  });

  it("combines with all and any", () => {
    const [yes, no] = [1, 2].map((value) => ({ attr: "user.id", op: "eq", value }));
    const holds = (when) => whenHolds(when, { user: { id: 1 } });
    expect([{ all: [yes, no] }, { any: [no, yes] }, { all: [yes, { any: [no] }] }].map(holds)).toEqual([
      false,
      true,
      false,
    ]);
  });
});

describe("a diagnosis", () => {
  const { own, invited, public: open, "business-hours": hours } = PRESET_CONDITIONS;
  const large = { when: { attr: "record.size", op: "gt", value: 1 } };

  it.each([
    [own, 7, { ownerId: 8 }, undefined],
    [own, 7, {}, "record.ownerId is missing"],
    [own, undefined, { ownerId: null }, "record.ownerId is null; user.id is missing"],
    [own, 7n, { ownerId: "7" }, "record.ownerId is a string and user.id is a number"],
    [own, "7", { ownerId: { id: "7" } }, "record.ownerId is an object and user.id is a string"],
    [own, "", { ownerId: "" }, "record.ownerId is empty"],
    [invited, 7, { invitedIds: [] }, undefined],
    [invited, 7, { invitedIds: ["7"] }, "user.id is a number and record.invitedIds holds a string"],
    [invited, 7, { invitedIds: "[7]" }, "record.invitedIds is a string, not a list"],
    [large, 7, { size: "2" }, "record.size is a string and the condition's value is a number"],
    [{ when: { all: [{ any: [own.when, open.when] }, large.when] } }, 7, { ownerId: 7 }, "record.size is missing"],
    [hours, 7, {}, "request.time is not ISO text with an offset"],
  ])("case %#", (condition, id, record, expected) => {
    expect(diagnose(condition, { user: { id }, record, request: { time: "soon" } })).toBe(expected);
  });
});

describe("hours", () => {
  afterEach(() => vi.useRealTimers());
  const office = { days: ["mon"], from: "09:00", to: "17:00", timeZone: "Europe/Berlin" };
  const night = { days: ["fri"], from: "22:00", to: "06:00", timeZone: "UTC" };

  it.each([
    [office, "2026-01-05T08:00:00Z", true],
    [office, "2026-01-05T07:59:59Z", false],
    [office, "2026-01-05T16:00:00Z", false],
    [office, "2026-07-06T07:00:00Z", true],
    [office, "2026-01-04T23:30-10:00", true],
    [office, "2026-01-06T10:00:00Z", false],
    [office, "2026-01-05T10:00:00", false],
    [office, "2026-02-30T10:00:00Z", false],
    [office, "2026-13-45T10:00:00Z", false],
    [office, Date.parse("2026-01-05T10:00:00Z"), false],
    [office, null, false],
    [night, "2026-01-09T23:00:00Z", true],
    [night, "2026-01-09T00:30:00Z", true],
    [night, "2026-01-09T06:00:00Z", false],
    [night, "2026-01-10T02:00:00Z", false],
  ])("case %#: at %j", (hours, time, expected) => {
    expect(whenHolds({ hours }, { request: { time } })).toBe(expected);
  });

  it("uses the current time when the request has none", () => {
    vi.useFakeTimers({ now: Date.parse("2026-01-05T10:00:00Z") });
    expect([office, night].map((hours) => whenHolds({ hours }, {}))).toEqual([true, false]);
  });
});

describe("a condition that the application decides", () => {
  it("holds only for an explicit true", () => {
    const holds = (conditions) => conditionHolds({ key: "constructor" }, { conditions });
    expect([{ constructor: true }, { constructor: "yes" }, {}, undefined].map(holds)).toEqual([
      true,
      false,
      false,
      false,
    ]);
  });

  it("never overrides a test", () => {
    expect(conditionHolds(PRESET_CONDITIONS.own, { conditions: { own: true } })).toBe(false);
  });
});

it("reads a condition back as a sentence", () => {
  const { own, public: open, "business-hours": hours } = PRESET_CONDITIONS;
  expect(describeCondition({ key: "x", when: { all: [{ any: [own.when, open.when] }, hours.when] } })).toBe(
    `(the record's ownerId is the user's id or the record's visibility is "public") and it is Mon, Tue, Wed, Thu or Fri, from 09:00 until 17:00, UTC time.`,
  );
});
