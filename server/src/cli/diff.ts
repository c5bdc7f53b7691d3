import { basename } from "node:path";
import { gains } from "@rolegrid/shared/compare/change";
import { directionsOf, opensToPublic } from "@rolegrid/shared/compare/compare";
import type { People } from "@rolegrid/shared/compare/impact";
import { writeAffectedPeople } from "@rolegrid/shared/report/affected-people";
import { type ReportLabels, writeChangeReport } from "@rolegrid/shared/report/change-report";
import { type ChangeStory, headlineOf, storyOf } from "@rolegrid/shared/report/change-story";
import { type ReportSection, sectionsOf } from "@rolegrid/shared/report/sections";
import { blockersOf } from "@rolegrid/shared/rules/judge-change";
import type { Violation } from "@rolegrid/shared/rules/violation";
import { type Command, InvalidArgumentError, Option } from "commander";
import type { TimeOptions } from "../usage/times";
import { writeOutput } from "./files";
import { type SourceOptions, sourceCommand } from "./options";
import { printJson, printLines } from "./output";
import { loadMembers, loadSource, type Source } from "./source";

const GATES = ["loss", "gain", "any", "rule", "public"] as const;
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

function jsonOf(
  { comparison, impact, membersOf, cohorts, after, census, rules }: ChangeStory,
  onlySummary: boolean | undefined,
): object {
  const summary = {
    cellsChanged: comparison.cells.length,
    membersLosing: impact.losing,
    membersGaining: impact.gaining,
  };
  if (onlySummary) return { summary };
  const idsOf = (people: People): string[] => membersOf(people).map(({ id }) => id);
  const violationJson = (violation: Violation): object => ({
    rule: violation.rule.key,
    severity: violation.rule.severity ?? "error",
    message: census.describe(after, violation),
  });
  return {
    summary,
    ...comparison,
    visitor: comparison.visitor.map((change) => ({ ...change, public: gains(change.change) })),
    cohorts: cohorts().map((cohort) => ({ members: idsOf(cohort), changes: cohort.changes })),
    kept: impact.kept.map((kept) => ({ resource: kept.resource, through: kept.through, members: idsOf(kept) })),
    violations: rules.added.map(violationJson),
    weakenings: rules.weakenings.map(({ rule, causes, violations }) => ({
      rule: rule.key,
      causes,
      violations: violations.map(violationJson),
    })),
  };
}

function linesOf(story: ChangeStory, sections: ReportSection[]): string[] {
  return [
    `${headlineOf(story)}${story.hasMembers ? "" : " Add --members to see who is affected."}`,
    ...sections.flatMap(({ title, lines }) => ["", title, ...lines.map((line) => `  ${line}`)]),
  ];
}

function labelOf(name: string, { stored }: Source): string {
  if (!stored) return basename(name);
  return stored.version === undefined ? "draft" : `v${stored.version}`;
}

/** A draft's or a version's title and reason describe its own change only, not a longer span. */
function aboutOf({ stored: old }: Source, { stored }: Source): Pick<ReportLabels, "title" | "reason"> {
  const isOneStep = stored && old?.version !== undefined && (stored.version ?? old.version + 1) === old.version + 1;
  return isOneStep ? { title: stored.title, reason: stored.reason } : {};
}

async function run(oldSource: string, newSource: string, options: Options): Promise<void> {
  const [old, current] = [await loadSource(oldSource, options), await loadSource(newSource, options)];
  const story = storyOf(old.matrix, current.matrix, await loadMembers(options.members, [current, old]));
  const labels = { from: labelOf(oldSource, old), to: labelOf(newSource, current), ...aboutOf(old, current) };

  const reader = options.usage === undefined ? undefined : await import("./diff-usage");
  const usage = await reader?.readUsage(options.usage ?? "", story, options);
  const more = (usage && reader?.usageSection(story, usage)) ?? [];

  if (options.json) printJson({ ...jsonOf(story, options.summary), usage: usage && reader?.usageJson(usage) });
  else if (options.format)
    writeOutput(
      undefined,
      options.format === "csv" ? writeAffectedPeople(story) : writeChangeReport(story, labels, more),
    );
  else printLines(linesOf(story, options.summary ? more : [...sectionsOf(story), ...more]));

  const { loss, gain } = directionsOf(story.comparison);
  const fails = {
    loss,
    gain,
    any: loss || gain,
    rule: blockersOf(story.rules).length > 0,
    public: opensToPublic(story.comparison),
  };
  for (const gate of options.failOn?.filter((kind) => fails[kind]) ?? []) {
    console.error(`The change fails --fail-on ${gate}.`);
    process.exitCode = 1;
  }
}

function parseGates(text: string, earlier: Gate[] = []): Gate[] {
  const gates = text.split(",").map((name) => GATES.find((gate) => gate === name.trim()));
  if (gates.every((gate) => gate !== undefined)) return [...earlier, ...gates];
  throw new InvalidArgumentError(`Allowed choices are ${GATES.join(", ")}.`);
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
    .option("--members <file>", "the people; a stored matrix has its own")
    .option("--json", "print JSON")
    .option("--summary", "print only the counts")
    .addOption(
      new Option("--format <format>", "the change report, or the affected people")
        .choices(["markdown", "csv"])
        .conflicts(["json", "summary"]),
    )
    .option(
      "--fail-on <kinds>",
      "exit 1 on: loss, gain, any, rule (a new error), public; with commas, or repeated",
      parseGates,
    )
    .option("--usage <file>", "a decision log, to see who used what they lose")
    .option("--usage-days <days>", "how far back a use counts", parseDays, 90)
    .addOption(
      new Option("--date-order <order>", "in the log, for dates such as 01/02/2027").choices([
        "day-first",
        "month-first",
      ]),
    )
    .option("--time-zone <zone>", "in the log, for times without an offset; UTC unless told")
    .action(run);
}
