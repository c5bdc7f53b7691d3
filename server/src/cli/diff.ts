import { basename } from "node:path";
import { affectedPeopleCsv, lengthWarningOf } from "@rolegrid/shared/report/affected-people";
import { analyseChange, type ChangeAnalysis, headlineOf } from "@rolegrid/shared/report/change-analysis";
import { lazyChangeJson, summaryJson } from "@rolegrid/shared/report/change-json";
import { PRESENT_MEMBERS, type ReportLabels, writeChangeReport } from "@rolegrid/shared/report/change-report";
import { failedGates, GATES, type Gate } from "@rolegrid/shared/report/gates";
import { type ReportSection, sectionsOf } from "@rolegrid/shared/report/sections";
import { type Command, InvalidArgumentError } from "commander";
import type { TimeOptions } from "../features/usage/times";
import { choice, membersOption, type SourceOptions, someChoices, sourceCommand } from "./options";
import { printLines, printLongJson, printNotice, printPieces } from "./output";
import { loadMembers, loadSource, type MatrixSource } from "./source";

interface Options extends SourceOptions, TimeOptions {
  members?: string;
  json?: boolean;
  summary?: boolean;
  format?: "markdown" | "csv";
  failOn?: Gate[];
  usage?: string;
  usageDays: number;
}

interface NamedSource extends MatrixSource {
  name: string;
}

function linesOf(analysis: ChangeAnalysis, sections: ReportSection[]): string[] {
  return [
    `${headlineOf(analysis)}${analysis.hasMembers ? "" : " Add --members to see who is affected."}`,
    ...sections.flatMap(({ title, lines }) => ["", title, ...lines.map((line) => `  ${line}`)]),
  ];
}

function labelOf({ name, stored }: NamedSource): string {
  if (!stored) return basename(name);
  return stored.version === undefined ? "draft" : `v${stored.version}`;
}

/** A title and a reason describe one version's change, so they are left out of a diff that spans several versions. */
function titleAndReason(
  { stored: old }: MatrixSource,
  { stored }: MatrixSource,
): Pick<ReportLabels, "title" | "reason"> {
  const isOneStep = stored && old?.version !== undefined && (stored.version ?? old.version + 1) === old.version + 1;
  return isOneStep ? { title: stored.title, reason: stored.reason } : {};
}

async function printReport(
  analysis: ChangeAnalysis,
  old: NamedSource,
  current: NamedSource,
  options: Options,
): Promise<void> {
  const members = options.members === undefined ? PRESENT_MEMBERS : `the members in ${basename(options.members)}`;
  const labels = { from: labelOf(old), to: labelOf(current), members, ...titleAndReason(old, current) };

  const reader = options.usage === undefined ? undefined : await import("./diff-usage");
  const usage = await reader?.readUsage(options.usage ?? "", analysis, options);
  const more = (usage && reader?.usageSection(analysis, usage)) ?? [];

  if (options.json)
    await printLongJson({
      ...(options.summary ? { summary: summaryJson(analysis) } : lazyChangeJson(analysis)),
      usage: usage && reader?.usageJson(usage),
    });
  else if (options.format === "csv") {
    const warning = lengthWarningOf(analysis);
    if (warning) printNotice(`warning: ${warning}`);
    await printPieces(affectedPeopleCsv(analysis));
  } else if (options.format) await printPieces([writeChangeReport(analysis, labels, more)]);
  else printLines(linesOf(analysis, options.summary ? more : [...sectionsOf(analysis), ...more]));
}

async function run(oldName: string, newName: string, options: Options): Promise<void> {
  const old = { name: oldName, ...(await loadSource(oldName, options)) };
  const current = { name: newName, ...(await loadSource(newName, options)) };
  const analysis = analyseChange(old.matrix, current.matrix, await loadMembers(options.members, [current, old]));
  await printReport(analysis, old, current, options);
  for (const gate of failedGates(analysis, options.failOn ?? [])) {
    console.error(`The change fails --fail-on ${gate}.`);
    process.exitCode = 1;
  }
}

function parseDays(text: string): number {
  if (/^[1-9]\d{0,3}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a number of days.");
}

export function addDiff(program: Command): void {
  sourceCommand(
    program,
    "diff <old> <new>",
    "show a change and who it affects",
    "diff old.json new.json --members members.csv --fail-on loss",
  )
    .addOption(membersOption())
    .option("--json", "print JSON")
    .option("--summary", "print only the counts")
    .addOption(
      choice("--format <format>", "the change report, or the affected people", ["markdown", "csv"]).conflicts([
        "json",
        "summary",
      ]),
    )
    .addOption(someChoices("--fail-on <kinds>", "exit 1 on such a change; with commas, or repeated", GATES))
    .option("--usage <file>", "a decision log, to see who used what they lose")
    .option("--usage-days <days>", "how far back a use counts", parseDays, 90)
    .addOption(choice("--date-order <order>", "in the log, for dates such as 01/02/2027", ["day-first", "month-first"]))
    .option("--time-zone <zone>", "in the log, for times without an offset; UTC unless told")
    .action(run);
}
