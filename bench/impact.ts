// Times "who loses access" in process: from cold, and after one more edit.
import { strictEqual } from "node:assert";
import { impactOf } from "../shared/src/compare/impact";
import { applyEdits } from "../shared/src/edits/apply-edits";
import { setCell } from "../shared/src/edits/edit";
import { grantsOf } from "../shared/src/export/grants";
import type { Matrix } from "../shared/src/matrix/schema";
import { groupByRoles } from "../shared/src/members/member";
import { BareLoop } from "./bare-loop";
import { casbinWith } from "./casbin";
import { median } from "./processes";
import { subjects } from "./subjects";
import type { Workload } from "./workload";

const RUNS = 9;
const CASBIN_SAMPLE = 100;

function timed(work: () => number): { ms: number; answer: number } {
  const start = performance.now();
  const answer = work();
  return { ms: performance.now() - start, answer };
}

/** Casbin has no conditions here, so a conditional grant is a permission of its own, which a plain one covers. */
const policyOf = (matrix: Matrix): string[][] =>
  grantsOf(matrix).flatMap(({ resource, grants }) =>
    grants.flatMap(({ role, access }) =>
      typeof access === "string"
        ? [[role, resource.key]]
        : access.map((condition) => [role, `${resource.key}\n${condition}`]),
    ),
  );

/** Seconds for everyone, scaled up from a sample. */
async function askCasbin({ before, after, members }: Workload): Promise<number> {
  const sample = members.slice(0, CASBIN_SAMPLE);
  const [old, current] = [await casbinWith(policyOf(before), sample), await casbinWith(policyOf(after), sample)];
  const start = performance.now();
  let losing = 0;
  for (const { id } of sample) {
    const has = new Set((await current.getImplicitPermissionsForUser(id)).map(([, permission]) => permission));
    const had = await old.getImplicitPermissionsForUser(id);
    losing += Number(had.some(([, permission = ""]) => !has.has(permission) && !has.has(permission.split("\n")[0])));
  }
  const seconds = (performance.now() - start) / 1000;
  strictEqual(losing, impactOf(before, after, groupByRoles(sample)).losing);
  return (seconds * members.length) / sample.length;
}

console.log("\n| Workload | Who loses access | Bare loop | Ratio | Casbin | After one more edit | Faster by |");
console.log("|---|---|---|---|---|---|---|");
for await (const subject of subjects("enterprise")) {
  const { name, before, after, members } = subject;
  const roleSets = groupByRoles(members);
  const peer = new BareLoop([before, after], members);
  let draft = after;
  impactOf(before, draft, roleSets);
  const runs = Array.from({ length: RUNS }, (_, run) => {
    const [resource, role] = [
      draft.resources[run % draft.resources.length],
      draft.roles[(run * 20) % draft.roles.length],
    ];
    draft = applyEdits(draft, [setCell(resource?.key ?? "", role?.key ?? "", run % 2 ? "allow" : "deny")]);
    // A copy has nothing cached.
    const cold = { ...before };
    const sides = {
      edit: timed(() => impactOf(before, draft, roleSets).losing),
      full: timed(() => impactOf(cold, draft, roleSets).losing),
      bare: timed(() => peer.countLosing(peer.tableOf(before), peer.tableOf(draft))),
    };
    for (const { answer } of [sides.edit, sides.full]) strictEqual(answer, sides.bare.answer);
    return sides;
  });
  const [edit = 0, full = 0, bare = 0] = (["edit", "full", "bare"] as const).map((side) =>
    median(runs.map((run) => run[side].ms)),
  );
  const casbin = await askCasbin(subject);
  const ms = (time: number): string => `${time.toFixed(0)} ms`;
  console.log(
    `| ${name} | ${ms(full)} | ${ms(bare)} | ${(full / bare).toFixed(1)}× | ${casbin.toFixed(0)} s | ${ms(edit)} | ${(full / edit).toFixed(0)}× |`,
  );
}
