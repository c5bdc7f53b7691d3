// Times `diff --summary` as a whole process, beside a script that only reads and parses the same three files.
import { deepStrictEqual } from "node:assert";
import { countChanges } from "./count-changes";
import { CLI, parseOnly, race, save, saveMembers } from "./processes";
import { SIZES, workload } from "./workload";

const DIFF = [CLI, ..."diff before.json after.json --members members.csv --summary --json".split(" ")];

console.log("| Workload | Members | Losing | `diff --summary` | Parsing only | Ratio |\n|---|---|---|---|---|---|");
for (const [name, size] of Object.entries(SIZES)) {
  const { before, after, members } = workload(size);
  save("before.json", JSON.stringify(before));
  save("after.json", JSON.stringify(after));
  saveMembers(members);
  const { output, figures } = race(DIFF, parseOnly("before.json", "after.json"));
  const expected = countChanges({ before, after, members });
  deepStrictEqual(JSON.parse(output).summary, expected);
  console.log(`| ${name} | ${size.members} | ${expected.membersLosing} | ${figures} |`);
}
