// Compares "who loses access" with roles per organisation against the same change with global roles, in CPU time.
import { strictEqual } from "node:assert";
import { accessByLocation } from "../shared/src/access/member-access";
import { impactOf } from "../shared/src/compare/impact";
import { findByKey } from "../shared/src/matrix/lookup";
import { groupByRoles } from "../shared/src/members/member";
import { formatNumber } from "../shared/src/text/words";
import { median } from "./processes";
import { SIZES, type Workload, workload } from "./workload";
import { scopedWorkload } from "./workload-scoped";

const RUNS = 7;
const CHECKED_MEMBERS = 50;

function cpuTime(work: () => unknown): number {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

/** Holds the engine's count for a few members to one that asks about every resource at every location. */
function checkSample({ before, after, members }: Workload): void {
  const sample = members.slice(0, CHECKED_MEMBERS);
  const losing = sample.filter((member) =>
    before.resources.some((row) => {
      const current = accessByLocation(after, member, findByKey(after.resources, row.key) ?? row, Date.now());
      return accessByLocation(before, member, row, Date.now()).some(({ access: had }, at) => {
        const has = current[at]?.access ?? "deny";
        if (has === "allow" || had === "deny") return false;
        return had === "allow" || has === "deny" || had.some((condition) => !has.includes(condition));
      });
    }),
  );
  strictEqual(impactOf(before, after, groupByRoles(sample)).losing, losing.length);
}

const enterprise = workload(SIZES.enterprise);
const sides = [enterprise, scopedWorkload(enterprise)].map((side) => ({ ...side, sets: groupByRoles(side.members) }));
for (const side of sides) checkSample(side);

// A copy has nothing cached. The two workloads take turns, so that both meet the same load on the machine.
const runs = Array.from({ length: RUNS }, () =>
  sides.map(({ before, after, members, sets: known }) => {
    const sets = [...known];
    return {
      group: cpuTime(() => groupByRoles(members)),
      first: cpuTime(() => impactOf({ ...before }, after, sets)),
      again: cpuTime(() => impactOf({ ...before }, after, sets)),
    };
  }),
);

console.log("\n| | Enterprise | With 10,000 organisations | Ratio |\n|---|---|---|---|");
const printRow = (title: string, unit: string, [plain = 0, scoped = 0]: number[]): void => {
  const [a, b] = [plain, scoped].map((value) => formatNumber(Math.round(value)) + unit);
  console.log(`| ${title} | ${a} | ${b} | ${(scoped / plain).toFixed(1)}× |`);
};
const medians = (step: "group" | "first" | "again"): number[] =>
  sides.map((_, side) => median(runs.map((run) => run[side]?.[step] ?? 0)));
const impacts = sides.map(({ before, after, sets }) => impactOf(before, after, sets));
printRow(
  "Role sets",
  "",
  impacts.map(({ table }) => table.sizes.length),
);
printRow(
  "Their locations",
  "",
  impacts.map(({ table }) => table.sets.length),
);
printRow(
  "People who lose access",
  "",
  impacts.map(({ losing }) => losing),
);
printRow("Who loses access", " ms", medians("again"));
printRow("The same, the first time after members change", " ms", medians("first"));
printRow("Grouping the members, when they are loaded", " ms", medians("group"));
