import Ajv from "ajv";
import fc from "fast-check";
import { expect, it } from "vitest";
import { TEMPLATES } from "../templates/templates";
import { check, matrices } from "../testing/arbitraries";
import { scopedMatrices } from "../testing/scoped-arbitraries";
import { buildJsonSchema } from "./json-schema";
import { parseMatrix } from "./parse";
import { writeMatrixFile } from "./write";

const isValid = new Ajv({ strictTypes: true, allowUnionTypes: true }).compile(buildJsonSchema());
const faultsOf = (file) => (isValid(file) ? [] : isValid.errors);

const FILE = { format: "rolegrid/1", name: "Shop", roles: [{ key: "clerk" }], resources: [{ key: "refund" }] };
const when = (test) => ({ conditions: [{ key: "c", when: test }] });
const hours = { days: ["mon"], from: "09:00", to: "24:00", timeZone: "UTC" };
const exception = { role: "clerk", covers: ["refund"], reason: "Until May", owner: "Security", until: "2027-05-01" };
const rule = (more) => ({ rules: [{ key: "r", type: "never", roles: ["clerk"], resources: ["refund"], ...more }] });

it("accepts every file that Rolegrid writes", () => {
  const isAccepted = (matrix) => void expect(faultsOf(JSON.parse(writeMatrixFile(matrix)))).toEqual([]);
  Object.values(TEMPLATES).forEach(isAccepted);
  check(fc.property(fc.oneof(matrices, scopedMatrices), isAccepted));
});

it.each([
  { $schema: "./matrix.schema.json" },
  when({ any: [{ hours }, { all: [{ attr: "user.team", op: "in", value: ["a", 1] }] }] }),
  rule({ select: { risks: ["high"] }, exceptions: [exception] }),
])("accepts %j, as Rolegrid does", (change) => {
  expect(parseMatrix({ ...FILE, ...change }).name).toBe("Shop");
  expect(faultsOf({ ...FILE, ...change })).toEqual([]);
});

it.each([
  { format: "rolegrid/2" },
  { name: " " },
  { roles: undefined },
  { roles: [{ key: " clerk" }] },
  { roles: [{ key: "a\nb" }] },
  { roles: [{ key: "k".repeat(201) }] },
  { roles: [{ key: "clerk", name: 7 }] },
  { roles: [{ key: "clerk", risk: "severe" }] },
  { resources: [{ key: "refund", cell: {} }] },
  { resources: [{ key: "refund", cells: { clerk: "yes" } }] },
  { resources: [{ key: "refund", cells: { clerk: [] } }] },
  { scopes: [{ key: "org", attr: "user.orgId" }] },
  { scopes: [{ key: "org", overrides: "yes" }] },
  { scopes: Array.from({ length: 21 }, (_, at) => ({ key: `s${at}` })) },
  when({ all: [] }),
  when({ any: [{ attr: "owner", op: "eq", ref: "user.id" }] }),
  when({ attr: "user.id", op: "like", value: 1 }),
  when({ hours: { ...hours, from: "9am" } }),
  rule({ max: 2 }),
  rule({ exceptions: [{ ...exception, member: "m1" }] }),
  rule({ exceptions: [{ ...exception, until: "soon" }] }),
])("refuses %j, as Rolegrid does", (change) => {
  expect(() => parseMatrix({ ...FILE, ...change })).toThrow();
  expect(isValid({ ...FILE, ...change })).toBe(false);
});

it("describes every field", () => {
  const fields = [];
  JSON.stringify(buildJsonSchema(), (key, value) => {
    if (key === "properties") fields.push(...Object.entries(value));
    return value;
  });
  expect(fields.map(([name]) => name)).toEqual(expect.arrayContaining(["cells", "timeZone", "until"]));
  expect(fields.filter(([, { description }]) => !description)).toEqual([]);
});
