import fc from "fast-check";
import { expect, it } from "vitest";
import { check } from "../../testing/arbitraries";
import { importMembers } from "../import-members";
import { readDelimited } from "../readers/delimited";
import { plainCensus } from "./plain-census";
import { addPlainFile } from "./plain-file";
import { Roster } from "./roster";
import { addRows } from "./rows";

const word = fc.constantFrom("a", "b", "007", "-x", "+1", "a@example.com", "roles/x.y", "id", "roles", "k".repeat(201));
const plainLine = fc
  .tuple(word, fc.array(fc.oneof(word, fc.constant("")), { maxLength: 4 }))
  .map(([id, roles]) => `${id},${roles.join(";")}`);
const oddLine = fc.constantFrom(
  "",
  "a",
  ",a",
  "a,b,c",
  "ID,Roles",
  "user,role",
  'a,"b"',
  "a, b",
  "'-a,b",
  "a;b,c",
  ";,;",
);
const file = fc
  .tuple(
    fc.constantFrom("id,roles", "user,role"),
    fc.array(fc.oneof({ arbitrary: plainLine, weight: 8 }, oddLine), { maxLength: 12 }),
    fc.constantFrom("", "\n"),
  )
  .map(([header, lines, end]) => [header, ...lines].join("\n") + end);

function outcome(roster, warnings) {
  try {
    return { members: roster.finish(warnings), warnings };
  } catch (error) {
    return error.problems;
  }
}

it("reads a file that it takes exactly as the general reader does", () => {
  let taken = 0;
  check(
    fc.property(file, (text) => {
      const [quick, general, warnings] = [new Roster(), new Roster(), []];
      if (!addPlainFile(text, quick)) return;
      taken++;
      addRows(() => readDelimited(text), general, warnings);
      expect(outcome(quick, [])).toEqual(outcome(general, warnings));
    }),
    1000,
  );
  expect(taken).toBeGreaterThan(300);
});

it("counts only a file that the general reader takes without a word, and finds the same roles in it", async () => {
  const keys = ["a", "b", "007", "-x", "+1", "a@example.com", "roles/x.y", "id", "roles"];
  let taken = 0;
  for (const text of fc.sample(file, { numRuns: 3000, seed: 1 })) {
    const input = { name: "members.csv", bytes: new TextEncoder().encode(text) };
    const census = plainCensus(input, keys);
    if (!census) continue;
    taken++;
    const { starts, held, sizes } = census;
    const found = [...sizes.keys()].map(
      (at) => new Set([...held.slice(starts[at], starts[at + 1])].map((key) => keys[key])),
    );
    const { members, warnings } = await importMembers(input);
    expect([found, warnings]).toEqual([members.map(({ roles }) => new Set(roles)), []]);
  }
  expect(taken).toBeGreaterThan(100);
});
