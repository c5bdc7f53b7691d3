import { basename } from "node:path";
import { gains } from "@rolegrid/shared/compare/change";
import { directionsOf } from "@rolegrid/shared/compare/compare";
import type { People } from "@rolegrid/shared/compare/impact";
import { writeAffectedPeople } from "@rolegrid/shared/report/affected-people";
import { type ReportLabels, writeChangeReport } from "@rolegrid/shared/report/change-report";
import { type ChangeStory, headlineOf, storyOf } from "@rolegrid/shared/report/change-story";
import { sectionsOf } from "@rolegrid/shared/report/sections";
import { type Command, Option } from "commander";
import { writeOutput } from "./files";
import { type SourceOptions, sourceCommand } from "./options";
import { printJson, printLines } from "./output";
import { loadMembers, loadSource, type Source } from "./source";

interface Options extends SourceOptions {
  members?: string;
  json?: boolean;
  summary?: boolean;
  format?: "markdown" | "csv";
  failOn?: "loss" | "gain" | "any";
}

function jsonOf({ comparison, impact, membersOf, cohorts }: ChangeStory, onlySummary: boolean | undefined): object {
  const summary = {
    cellsChanged: comparison.cells.length,
    membersLosing: impact.losing,
    membersGaining: impact.gaining,
  };
  if (onlySummary) return { summary };
  const idsOf = (people: People): string[] => membersOf(people).map(({ id }) => id);
  return {
    summary,
    ...comparison,
    visitor: comparison.visitor.map((change) => ({ ...change, public: gains(change.change) })),
    cohorts: cohorts().map((cohort) => ({ members: idsOf(cohort), changes: cohort.changes })),
    kept: impact.kept.map((kept) => ({ resource: kept.resource, through: kept.through, members: idsOf(kept) })),
  };
}

function linesOf(story: ChangeStory, onlySummary: boolean | undefined): string[] {
  const sections = onlySummary ? [] : sectionsOf(story);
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

  if (options.json) printJson(jsonOf(story, options.summary));
  else if (options.format)
    writeOutput(undefined, { markdown: writeChangeReport, csv: writeAffectedPeople }[options.format](story, labels));
  else printLines(linesOf(story, options.summary));

  const { loss, gain } = directionsOf(story.comparison);
  if (options.failOn && { loss, gain, any: loss || gain }[options.failOn]) {
    console.error(`The change fails --fail-on ${options.failOn}.`);
    process.exitCode = 1;
  }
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
    .addOption(new Option("--fail-on <kind>", "exit 1 if a role's access changes so").choices(["loss", "gain", "any"]))
    .action(run);
}
