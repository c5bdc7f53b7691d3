import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { groupBy } from "@rolegrid/shared/collections";
import { SEVERITIES, type Severity } from "@rolegrid/shared/findings/finding";
import { lint } from "@rolegrid/shared/findings/lint";
import { type SarifLevel, type SarifResult, type SarifRule, toSarif } from "@rolegrid/shared/report/sarif";
import type { Finding } from "@rolegrid/shared/result-types";
import { dayOf } from "@rolegrid/shared/text/day";
import { count, listOf } from "@rolegrid/shared/text/words";
import { type Command, Option } from "commander";
import { VERSION } from "../platform/version";
import { choice, membersOption, type SourceOptions, sourceCommand } from "./options";
import { printJson, printLines } from "./output";
import { loadMembers, loadSource, type MatrixSource } from "./source";

interface Options extends SourceOptions {
  members?: string;
  json?: boolean;
  format: "text" | "json" | "sarif";
}

const NOUNS: Record<Severity, SarifLevel> = { error: "error", warning: "warning", info: "note" };

function linesOf(findings: Finding[]): string[] {
  const groups = [...groupBy(findings, ({ builtIn, rule }) => `${builtIn} ${rule}`).values()];
  const totals = SEVERITIES.map((severity) =>
    count(findings.filter((finding) => finding.severity === severity).length, NOUNS[severity]),
  );
  return [
    ...groups.flatMap(([first, ...more]) =>
      first
        ? [
            `${NOUNS[first.severity]}: ${first.title} [${first.rule}]`,
            `  ${first.explanation}`,
            ...[first, ...more].map(({ message }) => `  - ${message}`),
            "",
          ]
        : [],
    ),
    findings.length > 0 ? `${listOf(totals)}.` : "No findings.",
  ];
}

/** Maps each key in a matrix file to its line. If a role and a resource share a key, the resource's line is used. */
function linesOfKeys(path: string): Map<string, number> {
  const lines = [...readFileSync(path, "utf8").split("\n").entries()];
  const keyed = lines.flatMap(([at, line]) =>
    [...line.matchAll(/"key"\s*:\s*("(?:[^"\\]|\\.)*")/g)].map((match) => [match[1] ?? "", at + 1] as const),
  );
  return new Map(keyed);
}

function sarifOf(findings: Finding[], path: string, { stored, isMatrixFile }: MatrixSource): object {
  const lines = isMatrixFile ? linesOfKeys(path) : undefined;
  const idOf = ({ builtIn, rule }: Finding): string => (builtIn ? rule : `rule/${rule}`);
  return toSarif({
    tool: { name: "Rolegrid", version: VERSION },
    rules: [
      ...new Map(
        findings.map((finding): [string, SarifRule] => [
          idOf(finding),
          { id: idOf(finding), title: finding.title, help: finding.explanation },
        ]),
      ).values(),
    ],
    results: findings.map((finding): SarifResult => {
      const { rule, severity, message, role, resource, condition, holds } = finding;
      return {
        rule: idOf(finding),
        level: NOUNS[severity],
        message,
        file: stored || path === "-" ? undefined : relative(".", path),
        line: lines?.get(JSON.stringify(resource ?? role ?? condition ?? rule)),
        identity: JSON.stringify([idOf(finding), role, resource, condition, holds]),
      };
    }),
  });
}

async function run(name: string, options: Options): Promise<void> {
  const source = await loadSource(name, options);
  const members = await loadMembers(options.members, [source]);
  const findings = lint(source.matrix, members ?? [], dayOf(), new Set(await source.stored?.dismissed()));
  if (findings.some(({ severity }) => severity === "error")) process.exitCode = 1;
  if (options.json || options.format === "json") printJson({ findings });
  else if (options.format === "sarif") printJson(sarifOf(findings, name, source));
  else printLines(linesOf(findings));
}

export function addLint(program: Command): void {
  sourceCommand(
    program,
    "lint <source>",
    "check the rules, and look for mistakes; exit 1 on a broken error rule",
    "lint matrix.json --members members.csv",
  )
    .addOption(membersOption())
    .addOption(new Option("--json", "print JSON").conflicts("format"))
    .addOption(choice("--format <format>", "what to print", ["text", "json", "sarif"]).default("text"))
    .action(run);
}
