import { type Location, leadsTo, locationName, rolesAtLocation } from "../access/locations";
import { narrowerOf } from "../access/member-access";
import { describeAccess } from "../access/sentences";
import { ensure, sumOf } from "../collections";
import { findByKey, nameOf } from "../matrix/lookup";
import type { Member } from "../members/member";
import type { MemberLocation } from "../members/member-locations";
import { memoize } from "../memoize";
import { csvCells, writeCsv } from "../text/spreadsheet";
import { formatNumber } from "../text/words";
import type { ChangeAnalysis } from "./change-analysis";

/** The most rows that a spreadsheet can show below a header. */
const MAX_ROWS = 1_048_575;

/** A warning if the list of affected people is too long for a spreadsheet. */
export function lengthWarningOf({ impact: { outcomes, table } }: ChangeAnalysis): string | undefined {
  const sizeAt = (location: number): number => table.sizes[table.sets[location] ?? 0] ?? 0;
  const total = sumOf(outcomes, ({ locations, size }) => (locations ? sumOf(locations, sizeAt) : size));
  if (total <= MAX_ROWS) return undefined;
  return `The list has ${formatNumber(total)} lines, and a spreadsheet shows only the first ${formatNumber(MAX_ROWS)}.`;
}

const COLUMNS = ["id", "name", "email", "roles", "change", "permission", "permission name", "risk", "before", "after"];

/** CSV, a line at a time: one for each person, location and permission that changes there. */
export function* affectedPeopleCsv({
  before,
  after,
  impact,
  pairsOf,
  isScoped,
  now,
}: ChangeAnalysis): Generator<string> {
  // The scope comes last, so that the other columns stay where scripts expect them.
  yield writeCsv([isScoped ? [...COLUMNS, "scope"] : COLUMNS]);
  const near = memoize(narrowerOf);
  const rolesAt = (member: Member, scope: Location): string[] => {
    const innermost = { scope: Object.keys(scope).at(-1) };
    const matrix = [after, before].find((side) => leadsTo(side, scope, innermost)) ?? after;
    return rolesAtLocation(matrix, near(member)(scope), scope, innermost, now);
  };
  const cellsOf = ({ member, scope }: MemberLocation): { who: string; where: string } => {
    const roles = member.scopedRoles ? rolesAt(member, scope) : member.roles;
    return {
      who: csvCells([member.id, member.name ?? "", member.email ?? "", roles.join(";")]),
      where: `${isScoped ? `,${csvCells([locationName(scope)])}` : ""}\r\n`,
    };
  };
  const known = new Map<MemberLocation, ReturnType<typeof cellsOf>>();
  for (const outcome of impact.outcomes) {
    const { resource: key } = outcome;
    const resource = findByKey(after.resources, key) ?? findByKey(before.resources, key);
    const what = [outcome.change, key, nameOf(resource ?? { key }), resource?.risk ?? ""];
    const change = csvCells([...what, describeAccess(before, outcome.before), describeAccess(after, outcome.after)]);
    for (const pair of pairsOf(outcome)) {
      const { who, where } = ensure(known, pair, () => cellsOf(pair));
      yield `${who},${change}${where}`;
    }
  }
}
