import { describeAccess } from "../access/sentences";
import { ensure, sumOf } from "../collections";
import { findByKey, nameOf } from "../matrix/lookup";
import type { Member } from "../members/member";
import { csvCells, writeCsv } from "../text/spreadsheet";
import { formatNumber } from "../text/words";
import type { ChangeAnalysis } from "./change-analysis";

/** The most rows that a spreadsheet can show below a header. */
const MAX_ROWS = 1_048_575;

/** A warning if the list of affected people is too long for a spreadsheet. */
export function lengthWarningOf({ impact }: ChangeAnalysis): string | undefined {
  const total = sumOf(impact.outcomes, ({ size }) => size);
  if (total <= MAX_ROWS) return undefined;
  return `The list has ${formatNumber(total)} lines, and a spreadsheet shows only the first ${formatNumber(MAX_ROWS)}.`;
}

/** CSV, a line at a time: one for each person and each permission that changes for them. */
export function* affectedPeopleCsv({ before, after, impact, membersOf }: ChangeAnalysis): Generator<string> {
  yield writeCsv([
    ["id", "name", "email", "roles", "change", "permission", "permission name", "risk", "before", "after"],
  ]);
  const people = new Map<Member, string>();
  for (const outcome of impact.outcomes) {
    const { resource: key } = outcome;
    const resource = findByKey(after.resources, key) ?? findByKey(before.resources, key);
    const what = [outcome.change, key, nameOf(resource ?? { key }), resource?.risk ?? ""];
    const change = csvCells([...what, describeAccess(before, outcome.before), describeAccess(after, outcome.after)]);
    const rest = `,${change}\r\n`;
    for (const member of membersOf(outcome)) {
      const { id, name = "", email = "", roles } = member;
      yield ensure(people, member, () => csvCells([id, name, email, roles.join(";")])) + rest;
    }
  }
}
