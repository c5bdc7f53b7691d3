// Times the exported `can()` beside other libraries, each set up beforehand, on the same random questions.
import { deepStrictEqual } from "node:assert";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createMongoAbility } from "@casl/ability";
import { AccessControl } from "accesscontrol";
import { transformSync } from "esbuild";
import { grantsOf } from "../shared/src/export/grants";
import { exportMatrix } from "../shared/src/export/registry";
import { casbinWith } from "./casbin";
import { folder, median, save } from "./processes";
import { subjects } from "./subjects";
import { seeded } from "./workload";

/** CASL takes megabytes for each member's ability. */
const MEMBERS = 300;
const QUESTIONS = 200_000;
const CASBIN_QUESTIONS = 10;

type Ask = (member: number, resource: number) => boolean;

console.log(
  "| Workload | `can()` | CASL | accesscontrol | Casbin | Module | Loads in |\n|---|---|---|---|---|---|---|",
);
for await (const { name, before: matrix, members: everyone } of subjects("team", "company", "enterprise")) {
  const members = everyone.slice(0, MEMBERS);
  const keys = matrix.resources.map(({ key }) => key);
  // Without a record no condition holds, so every side must answer as the plain allows do.
  const allows = grantsOf(matrix).flatMap(({ grants }, at) =>
    grants.filter(({ access }) => access === "allow").map(({ role }) => ({ role, at })),
  );

  const { code } = transformSync(await exportMatrix(matrix, "typescript"), { loader: "ts" });
  save(`${name}.mjs`, code);
  const loading = performance.now();
  const { can }: { can(user: object | undefined, permission: string | undefined): boolean } = await import(
    pathToFileURL(join(folder, `${name}.mjs`)).href
  );
  const loadMs = performance.now() - loading;

  const parts = keys.map((key) => {
    const cut = Math.max(key.lastIndexOf(":"), key.lastIndexOf("."), 0);
    // With its separator, an action is never CASL's wildcard "manage".
    return { type: key.slice(0, cut) || "application", action: key.slice(cut) };
  });
  const rules = allows.map(({ role, at }) => ({
    role,
    action: parts[at]?.action ?? "",
    subject: parts[at]?.type ?? "",
  }));
  const abilities = members.map(({ roles }) => createMongoAbility(rules.filter(({ role }) => roles.includes(role))));
  const names = keys.map((_, at) => `resource${at}`);
  const control = new AccessControl();
  // It takes only plain names.
  const plainRoles = new Map(matrix.roles.map(({ key }, at) => [key, `role${at}`]));
  const plainHeld = members.map(({ roles }) => roles.map((role) => plainRoles.get(role) ?? "nobody"));
  for (const role of ["nobody", ...plainRoles.values()]) control.grant(role).readAny("nothing");
  for (const { role, at } of allows) control.grant(plainRoles.get(role)).readAny(names[at] ?? "");
  const enforcer = await casbinWith(
    allows.map(({ role, at }) => [role, keys[at] ?? ""]),
    members,
  );

  const pick = seeded(2);
  const [who, what] = [members.length, keys.length].map((below) =>
    Uint32Array.from({ length: QUESTIONS }, () => pick(below)),
  );
  function run(ask: Ask, questions: number): { ns: number; answers: Uint8Array } {
    const answers = new Uint8Array(questions);
    const start = performance.now();
    for (let at = 0; at < questions; at++) answers[at] = Number(ask(who?.[at] ?? 0, what?.[at] ?? 0));
    return { ns: ((performance.now() - start) * 1e6) / questions, answers };
  }
  const sides: [Ask, number][] = [
    [(member, at) => can(members[member], keys[at]), QUESTIONS],
    [(member, at) => abilities[member]?.can(parts[at]?.action ?? "", parts[at]?.type ?? "") ?? false, QUESTIONS],
    [(member, at) => control.can(plainHeld[member] ?? []).readAny(names[at]).granted, QUESTIONS / 20],
    [(member, at) => enforcer.enforceSync(members[member]?.id, keys[at]), CASBIN_QUESTIONS],
  ];
  const rounds = Array.from({ length: 5 }, () => sides.map(([ask, questions]) => run(ask, questions)));
  for (const round of rounds)
    for (const { answers } of round) deepStrictEqual(answers, round[0]?.answers.slice(0, answers.length));
  const [ours = 0, ...peers] = sides.map((_, side) => median(rounds.map((round) => round[side]?.ns ?? 0)));
  const ratios = peers.map((ns) => `${(ns / ours).toLocaleString("en", { maximumSignificantDigits: 2 })}×`).join(" | ");
  console.log(
    `| ${name} | ${ours.toFixed(0)} ns | ${ratios} | ${Math.round(code.length / 1000)} kB | ${loadMs.toFixed(0)} ms |`,
  );
}
console.log();
