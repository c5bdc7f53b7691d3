import { gains } from "@rolegrid/shared/compare/change";
import { cohortsOf } from "@rolegrid/shared/compare/cohorts";
import { compareMatrices, directionsOf } from "@rolegrid/shared/compare/compare";
import { impactOf, type People } from "@rolegrid/shared/compare/impact";
import { groupByRoles, type Member } from "@rolegrid/shared/members/member";
import { count } from "@rolegrid/shared/text/words";
import { type Command, Option } from "commander";
import { describeDiff } from "./describe-diff";
import { command, type DataOption } from "./options";
import { printJson, printLines } from "./output";
import { loadMembers, loadSource } from "./source";

interface Options extends DataOption {
  members?: string;
  json?: boolean;
  summary?: boolean;
  failOn?: "loss" | "gain" | "any";
}

async function run(oldSource: string, newSource: string, options: Options): Promise<void> {
  const [old, current] = [await loadSource(oldSource, options), await loadSource(newSource, options)];
  const members = await loadMembers(options.members, [current, old]);
  const sets = groupByRoles(members ?? []);
  const comparison = compareMatrices(old.matrix, current.matrix);
  const impact = impactOf(old.matrix, current.matrix, sets);
  const summary = {
    cellsChanged: comparison.cells.length,
    membersLosing: impact.losing,
    membersGaining: impact.gaining,
  };
  const membersOf = ({ roleSets }: People): Member[] => roleSets.flatMap((position) => sets[position]?.members ?? []);
  const idsOf = (people: People): string[] => membersOf(people).map(({ id }) => id);

  if (options.json && options.summary) printJson({ summary });
  else if (options.json) {
    printJson({
      summary,
      ...comparison,
      visitor: comparison.visitor.map((change) => ({ ...change, public: gains(change.change) })),
      cohorts: cohortsOf(impact, sets).map((cohort) => ({ members: idsOf(cohort), changes: cohort.changes })),
      kept: impact.kept.map((kept) => ({ resource: kept.resource, through: kept.through, members: idsOf(kept) })),
    });
  } else {
    const people = `${count(impact.losing, "person loses", "people lose")} access; ${count(impact.gaining, "gains", "gain")}.`;
    printLines([
      `${count(summary.cellsChanged, "cell changes", "cells change")}. ${members ? people : "Add --members to see who is affected."}`,
    ]);
    if (!options.summary)
      printLines(describeDiff({ before: old.matrix, after: current.matrix, comparison, impact, membersOf }));
  }

  const { loss, gain } = directionsOf(comparison);
  if (options.failOn && { loss, gain, any: loss || gain }[options.failOn]) {
    console.error(`The change fails --fail-on ${options.failOn}.`);
    process.exitCode = 1;
  }
}

export function addDiff(program: Command): void {
  command(
    program,
    "diff <old> <new>",
    "show a change and who it affects",
    "diff old.json new.json --members members.csv --fail-on loss",
  )
    .option("--members <file>", "the people; a stored matrix has its own")
    .option("--json", "print JSON")
    .option("--summary", "print only the counts")
    .addOption(new Option("--fail-on <kind>", "exit 1 if a role's access changes so").choices(["loss", "gain", "any"]))
    .action(run);
}
