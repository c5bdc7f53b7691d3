// Times `diff --summary` as a whole process, beside a script that only reads and parses the same three files.
import { deepStrictEqual } from "node:assert";
import { BareLoop } from "./bare-loop";
import { CLI, parseOnly, race, save, saveMembers } from "./processes";
import { subjects } from "./subjects";

const DIFF = [CLI, ..."diff before.json after.json --members members.csv --summary --json".split(" ")];

console.log(
  "| Workload | Members | Losing | `diff --summary` | Reading only | Ratio | CPU time | Reading only | Ratio |\n|---|---|---|---|---|---|---|---|---|",
);
for await (const { name, before, after, members } of subjects("team", "company", "enterprise")) {
  save("before.json", JSON.stringify(before));
  save("after.json", JSON.stringify(after));
  saveMembers(members);
  const { output, figures, cpuFigures } = race(DIFF, parseOnly("before.json", "after.json"));
  const expected = new BareLoop([before, after], members).summary(before, after);
  deepStrictEqual(JSON.parse(output).summary, expected);
  console.log(`| ${name} | ${members.length} | ${expected.membersLosing} | ${figures} | ${cpuFigures} |`);
}
