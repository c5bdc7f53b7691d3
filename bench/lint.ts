// Times `lint` with 50 rules as a whole process, beside a script that only reads and parses the same files.
import { deepStrictEqual } from "node:assert";
import type { Rule } from "../shared/src/matrix/schema";
import type { Finding } from "../shared/src/result-types";
import { CLI, parseOnly, race, save, saveMembers } from "./processes";
import { SIZES, workload } from "./workload";

const { before, members } = workload(SIZES.enterprise);
const role = (at: number): string => `role-${(at * 37) % SIZES.enterprise.roles}`;

const rules = Array.from({ length: 10 }, (_, at): Rule[] => [
  {
    key: `never-${at}`,
    type: "never",
    roles: [role(at), role(at + 10)],
    resources: [],
    select: { patterns: ["*:delete"] },
  },
  {
    key: `only-${at}`,
    type: "only",
    roles: [role(at)],
    resources: [],
    select: { groups: [`Area ${at}`], patterns: ["*:export"] },
  },
  { key: `always-${at}`, type: "always", roles: [role(at)], resources: [`object${at}:read`] },
  { key: `roles-${at}`, type: "separate-roles", roles: [role(at + 20), role(at + 30), role(at + 40)] },
  {
    key: `resources-${at}`,
    type: "separate-resources",
    resources: [`object${at}:create`, `object${at}:update`, `object${at}:delete`],
    max: 2,
  },
]).flat();
save("matrix.json", JSON.stringify({ ...before, rules }));
saveMembers(members);

const { output, figures } = race(
  [CLI, "lint", "matrix.json", "--members", "members.csv", "--json"],
  parseOnly("matrix.json"),
);
const { findings }: { findings: Finding[] } = JSON.parse(output);

// The separations of roles, counted again without the engine.
const parents = new Map(before.roles.map(({ key, inherits = [] }) => [key, inherits]));
const lineage = new Map<string, Set<string>>();
for (const [key, above] of parents)
  lineage.set(key, new Set([key, ...above.flatMap((parent) => [...(lineage.get(parent) ?? [])])]));
for (const rule of rules.filter((one) => one.type === "separate-roles")) {
  const offenders = members.filter(
    ({ roles }) => rule.roles.filter((kept) => roles.some((held) => lineage.get(held)?.has(kept))).length > 1,
  );
  deepStrictEqual(
    findings
      .filter((finding) => finding.rule === rule.key)
      .flatMap((finding) => finding.members ?? [])
      .sort(),
    offenders.map(({ id }) => id).sort(),
  );
}
console.log(
  `\n| Workload | Rules | Findings | \`lint\` | Parsing only | Ratio |\n|---|---|---|---|---|---|\n| enterprise | ${rules.length} | ${findings.length} | ${figures} |`,
);
