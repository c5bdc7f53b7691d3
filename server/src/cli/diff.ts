import { basename } from "node:path";
import { compareMatrices, directionsOf, opensToPublic } from "@rolegrid/shared/compare/compare";
import { countAffected } from "@rolegrid/shared/compare/count-affected";
import { affectedPeopleCsv, lengthWarningOf } from "@rolegrid/shared/report/affected-people";
import { lazyChangeJson, summaryJson } from "@rolegrid/shared/report/change-json";
import { PRESENT_MEMBERS, type ReportLabels, writeChangeReport } from "@rolegrid/shared/report/change-report";
import { type ChangeCounts, type ChangeStory, headlineOf, storyOf } from "@rolegrid/shared/report/change-story";
import { type ReportSection, sectionsOf } from "@rolegrid/shared/report/sections";
import { blockersOf } from "@rolegrid/shared/rules/judge-change";
import { loosenings } from "@rolegrid/shared/rules/loosenings";
import { dayOf } from "@rolegrid/shared/text/day";
import { type Command, InvalidArgumentError } from "commander";
import type { TimeOptions } from "../features/usage/times";
import { choice, membersOption, type SourceOptions, someChoices, sourceCommand } from "./options";
import { printJson, printLines, printLongJson, printNotice, printPieces } from "./output";
import { loadHeldRoles, loadMembers, loadSource, type Source } from "./source";

const GATES = ["loss", "gain", "any", "rule", "public", "weakening"] as const;
type Gate = (typeof GATES)[number];

interface Options extends SourceOptions, TimeOptions {
  members?: string;
  json?: boolean;
  summary?: boolean;
  format?: "markdown" | "csv";
  failOn?: Gate[];
  usage?: string;
  usageDays: number;
}

interface Side extends Source {
  name: string;
}

function linesOf(story: ChangeStory, sections: ReportSection[]): string[] {
  return [
    `${headlineOf(story)}${story.hasMembers ? "" : " Add --members to see who is affected."}`,
    ...sections.flatMap(({ title, lines }) => ["", title, ...lines.map((line) => `  ${line}`)]),
  ];
}

function labelOf({ name, stored }: Side): string {
  if (!stored) return basename(name);
  return stored.version === undefined ? "draft" : `v${stored.version}`;
}

/** A draft's or a version's title and reason describe its own change only, not a longer span. */
function aboutOf({ stored: old }: Source, { stored }: Source): Pick<ReportLabels, "title" | "reason"> {
  const isOneStep = stored && old?.version !== undefined && (stored.version ?? old.version + 1) === old.version + 1;
  return isOneStep ? { title: stored.title, reason: stored.reason } : {};
}

async function printCounts(old: Side, current: Side, members: string, { json }: Options): Promise<ChangeCounts> {
  const impact = countAffected(old.matrix, current.matrix, await loadHeldRoles(members, [current, old]));
  const counts = { hasMembers: true, comparison: compareMatrices(old.matrix, current.matrix), impact };
  if (json) printJson({ summary: summaryJson(counts) });
  else printLines([headlineOf(counts)]);
  return counts;
}

async function printStory(old: Side, current: Side, options: Options): Promise<ChangeStory> {
  const story = storyOf(old.matrix, current.matrix, await loadMembers(options.members, [current, old]));
  const members = options.members === undefined ? PRESENT_MEMBERS : `the members in ${basename(options.members)}`;
  const labels = { from: labelOf(old), to: labelOf(current), members, ...aboutOf(old, current) };

  const reader = options.usage === undefined ? undefined : await import("./diff-usage");
  const usage = await reader?.readUsage(options.usage ?? "", story, options);
  const more = (usage && reader?.usageSection(story, usage)) ?? [];

  if (options.json)
    await printLongJson({
      ...(options.summary ? { summary: summaryJson(story) } : lazyChangeJson(story)),
      usage: usage && reader?.usageJson(usage),
    });
  else if (options.format === "csv") {
    const warning = lengthWarningOf(story);
    if (warning) printNotice(`warning: ${warning}`);
    await printPieces(affectedPeopleCsv(story));
  } else if (options.format) await printPieces([writeChangeReport(story, labels, more)]);
  else printLines(linesOf(story, options.summary ? more : [...sectionsOf(story), ...more]));
  return story;
}

async function run(oldName: string, newName: string, options: Options): Promise<void> {
  const old = { name: oldName, ...(await loadSource(oldName, options)) };
  const current = { name: newName, ...(await loadSource(newName, options)) };
  const { summary, members, usage, failOn = [] } = options;
  const onlyCounts = summary && members !== undefined && usage === undefined && !failOn.includes("rule");
  const { comparison, rules }: ChangeCounts & Partial<Pick<ChangeStory, "rules">> = onlyCounts
    ? await printCounts(old, current, members, options)
    : await printStory(old, current, options);

  const { loss, gain } = directionsOf(comparison);
  const fails: Record<Gate, () => boolean> = {
    loss: () => loss,
    gain: () => gain,
    any: () => loss || gain,
    rule: () => rules !== undefined && blockersOf(rules).length > 0,
    public: () => opensToPublic(comparison),
    // Whether a rule is weakened does not depend on the members, so --summary need not judge them.
    weakening: () => (rules?.weakenings ?? loosenings(old.matrix, current.matrix, dayOf())).length > 0,
  };
  for (const gate of failOn.filter((kind) => fails[kind]())) {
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
