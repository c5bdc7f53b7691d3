import { describeAccess } from "../access/sentences";
import { sumOf } from "../collections";
import { InputError } from "../input-error";
import { findByKey, nameOf } from "../matrix/lookup";
import { writeCsv } from "../text/spreadsheet";
import { formatNumber } from "../text/words";
import type { ChangeStory } from "./change-story";

/** What a spreadsheet can open. */
const MOST_ROWS = 1_048_575;

/** A line for each person and each permission that changes for them. */
export function writeAffectedPeople({ before, after, impact, membersOf }: ChangeStory): string {
  const total = sumOf(impact.outcomes, ({ size }) => size);
  if (total > MOST_ROWS) {
    throw new InputError({
      message: `The list would have ${formatNumber(total)} lines, and a spreadsheet takes ${formatNumber(MOST_ROWS)}.`,
      remedy: "Use rolegrid diff --json, which groups the people who have the same changes.",
    });
  }
  const rows = impact.outcomes.flatMap((outcome) => {
    const { resource: key } = outcome;
    const resource = findByKey(after.resources, key) ?? findByKey(before.resources, key);
    const what = [outcome.change, key, nameOf(resource ?? { key }), resource?.risk ?? ""];
    const access = [describeAccess(before, outcome.before), describeAccess(after, outcome.after)];
    return membersOf(outcome).map(({ id, name = "", email = "", roles }) => [
      id,
      name,
      email,
      roles.join(";"),
      ...what,
      ...access,
    ]);
  });
  return writeCsv([
    ["id", "name", "email", "roles", "change", "permission", "permission name", "risk", "before", "after"],
    ...rows,
  ]);
}
