// Times "who loses access" in process on the enterprise workload: from cold, and after one more edit.
import { strictEqual } from "node:assert";
import { impactOf } from "../shared/src/compare/impact";
import { applyEdits } from "../shared/src/edits/apply-edits";
import { setCell } from "../shared/src/edits/edit";
import type { Matrix } from "../shared/src/matrix/schema";
import { groupByRoles } from "../shared/src/members/member";
import { median } from "./processes";
import { SIZES, workload } from "./workload";

const RUNS = 9;
const { before, after, members } = workload(SIZES.enterprise);
const roleSets = groupByRoles(members);
const positions = new Map(before.roles.map(({ key }, position) => [key, position]));
const held = members.map(({ roles }) => Uint16Array.from(roles, (key) => positions.get(key) ?? 0));

/** A byte for each cell: a bit for each condition, and every bit for allow. The workload's roles follow their parents. */
function tableOf({ roles, conditions, resources }: Matrix): Uint8Array {
  const table = new Uint8Array(resources.length * roles.length);
  const parents = roles.map(({ inherits = [] }) => inherits.map((key) => positions.get(key) ?? 0));
  const bitOf = (condition: string): number => 1 << conditions.findIndex(({ key }) => key === condition);
  const setInRow = new Int32Array(roles.length).fill(-1);
  resources.forEach(({ cells }, row) => {
    const start = row * roles.length;
    for (const key in cells) {
      const [role, cell] = [positions.get(key) ?? 0, cells[key] ?? "deny"];
      table[start + role] =
        typeof cell === "string" ? Number(cell === "allow") * 255 : cell.reduce((bits, one) => bits | bitOf(one), 0);
      setInRow[role] = row;
    }
    for (let role = 0; role < roles.length; role++) {
      let bits = 0;
      if (setInRow[role] === row) continue;
      for (const parent of parents[role] ?? []) bits |= table[start + parent] ?? 0;
      table[start + role] = bits;
    }
  });
  return table;
}

/** The peer. It looks only at rows in which a role loses, and cannot say who loses what. */
function countLosing(old: Uint8Array, current: Uint8Array): number {
  const width = before.roles.length;
  const lostRows = before.roles.map((): number[] => []);
  for (let cell = 0; cell < old.length; cell++)
    if ((old[cell] ?? 0) & ~(current[cell] ?? 0)) lostRows[cell % width]?.push(cell - (cell % width));
  let losing = 0;
  everyone: for (const roles of held) {
    for (let mine = 0; mine < roles.length; mine++) {
      for (const start of lostRows[roles[mine] ?? 0] ?? []) {
        let has = 0;
        for (let at = 0; at < roles.length; at++) has |= current[start + (roles[at] ?? 0)] ?? 0;
        if (((old[start + (roles[mine] ?? 0)] ?? 0) & ~has) === 0) continue;
        losing++;
        continue everyone;
      }
    }
  }
  return losing;
}

function timed(work: () => number): { ms: number; answer: number } {
  const start = performance.now();
  const answer = work();
  return { ms: performance.now() - start, answer };
}

let draft = after;
impactOf(before, draft, roleSets);
const runs = Array.from({ length: RUNS }, (_, run) => {
  draft = applyEdits(draft, [setCell(draft.resources[run]?.key ?? "", `role-${run * 20}`, run % 2 ? "allow" : "deny")]);
  // A copy has nothing cached.
  const cold = { ...before };
  const sides = {
    edit: timed(() => impactOf(before, draft, roleSets).losing),
    full: timed(() => impactOf(cold, draft, roleSets).losing),
    bare: timed(() => countLosing(tableOf(before), tableOf(draft))),
  };
  for (const { answer } of [sides.edit, sides.full]) strictEqual(answer, sides.bare.answer);
  return sides;
});
const [edit = 0, full = 0, bare = 0] = (["edit", "full", "bare"] as const).map((side) =>
  median(runs.map((run) => run[side].ms)),
);
const line = (work: string, ours: number, peer: string, theirs: number): string =>
  `| ${work} | ${ours.toFixed(0)} ms | ${peer} | ${theirs.toFixed(0)} ms | ${(ours / theirs).toFixed(2)}× |`;
console.log("| Work | Rolegrid | Beside | Time | Ratio |\n|---|---|---|---|---|");
console.log(line("Who loses access", full, "a bare loop that only counts", bare));
console.log(line("The same after one more edit", edit, "the full computation", full), "\n");
