import { ensure } from "../../collections";
import { InputError, type Problem, type Warning } from "../../input-error";
import { KEY_REMEDY, keyFault } from "../../matrix/key";
import type { Scope } from "../../matrix/schema";
import type { MemberAssignment } from "../../members/member";
import { listOf, quote } from "../../text/words";
import { placeOf, type TableRow, textAt } from "../table";
import type { MemberColumns } from "./columns";
import { ExpiryReader } from "./expiry";
import type { ScopeColumn } from "./scope-columns";

/** Where, and until when, the roles of one line are held. */
export type Extent = Omit<MemberAssignment, "role">;

/** Why the text cannot be the id of an organisation or a project, if it cannot. */
export function scopeIdProblem(id: string, key: string): Problem | undefined {
  if (/^(null|\\N|\*)$/i.test(id))
    return {
      message: `${quote(id)} is not the id of one ${quote(key)}.`,
      remedy: "Write the id. If the role is held at the level above, leave the cell empty.",
    };
  const fault = keyFault(id);
  return fault ? { message: `The id ${quote(id)} of ${quote(key)} ${fault}.`, remedy: KEY_REMEDY } : undefined;
}

/**
 * Puts the columns in the order of a chain of scopes, if they form one. A key may be defined twice, since a diff reads
 * one file for two matrices.
 */
function asChain(columns: readonly ScopeColumn[], scopes: readonly Scope[], outer?: string): ScopeColumn[] | undefined {
  if (columns.length === 0) return [];
  for (const column of columns) {
    if (!scopes.some(({ key, within }) => key === column.key && within === outer)) continue;
    const others = columns.filter((other) => other !== column);
    const inner = asChain(others, scopes, column.key);
    if (inner) return [column, ...inner];
  }
  return undefined;
}

function chainProblem(columns: readonly ScopeColumn[], scopes: readonly Scope[]): Problem {
  const keys = columns.map(({ key }) => key);
  const orphan = scopes.find(({ key, within }) => keys.includes(key) && within !== undefined && !keys.includes(within));
  return orphan?.within === undefined
    ? {
        message: `This line names ${listOf(keys.map(quote))}, which are not inside each other.`,
        remedy: "Give each assignment a line of its own.",
      }
    : {
        message: `This line names the ${quote(orphan.key)}, but not the ${quote(orphan.within)} that it is in.`,
        remedy: `Give that id in a column ${quote(orphan.within)}.`,
      };
}

/** Reads the scope and expiry columns of a members table. */
export class AssignmentReader {
  private readonly expiries: { at: number; reader: ExpiryReader }[];
  /** Many members share a location, so each is checked and stored once. */
  private readonly locations = new Map<string, Extent["scope"]>();

  constructor(
    private readonly columns: MemberColumns,
    private readonly scopes: readonly Scope[],
    rows: () => Iterable<TableRow>,
    private readonly sheet: string | undefined,
  ) {
    this.expiries = columns.until.map((at) => ({
      at,
      reader: new ExpiryReader(() => Array.from(rows(), (row) => textAt(row, at))),
    }));
  }

  /** The same text for lines with the same location. It is empty for the global one. */
  locationKeyOf(row: TableRow): string {
    let key = "";
    for (const { at } of this.columns.scopes) if (textAt(row, at)) key += `${at}\0${textAt(row, at)}\0`;
    return key;
  }

  /** Returns undefined for a line whose roles are global and do not end. Throws an `InputError` for a faulty one. */
  read(row: TableRow, locationKey: string): Extent | undefined {
    for (const { key, at, companions } of this.columns.scopes)
      if (!textAt(row, at) && companions.some((other) => textAt(row, other)))
        throw this.error(row, at, { message: `This line lacks the id of its ${quote(key)}.`, remedy: "Fill it in." });
    const until = this.untilOf(row);
    if (!locationKey && until === undefined) return undefined;
    const scope = ensure(this.locations, locationKey, () => this.locationOf(row));
    return until === undefined ? { scope } : { scope, until };
  }

  finish(warnings: Warning[]): void {
    const [example] = this.expiries.flatMap(({ reader }) => reader.withoutOffset ?? []);
    if (example)
      warnings.push({
        message: `An end without a time zone was taken at its earliest, so ${quote(example.text)} is ${example.until}. To be exact, write it like 2027-03-01T00:00:00Z.`,
      });
  }

  private locationOf(row: TableRow): Extent["scope"] {
    const filled = this.columns.scopes.filter(({ at }) => textAt(row, at));
    for (const { key, at } of filled) {
      const problem = scopeIdProblem(textAt(row, at), key);
      if (problem) throw this.error(row, at, problem);
    }
    const chain = asChain(filled, this.scopes);
    if (!chain) throw this.error(row, undefined, chainProblem(filled, this.scopes));
    return Object.fromEntries(chain.map(({ key, at }) => [key, textAt(row, at)]));
  }

  /** Of several ends, the earliest counts. */
  private untilOf(row: TableRow): string | undefined {
    let earliest: string | undefined;
    for (const { at, reader } of this.expiries) {
      try {
        const until = reader.read(textAt(row, at));
        if (until !== undefined && (earliest === undefined || Date.parse(until) < Date.parse(earliest)))
          earliest = until;
      } catch (error) {
        throw error instanceof InputError ? this.error(row, at, ...error.problems) : error;
      }
    }
    return earliest;
  }

  private error({ line }: TableRow, column: number | undefined, ...problems: Problem[]): InputError {
    const place = placeOf({ sheet: this.sheet, line }, column);
    return new InputError(problems.map((problem) => ({ ...problem, place })));
  }
}
