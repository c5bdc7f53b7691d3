import { idText } from "@rolegrid/shared/access/assignments";
import type { Location } from "@rolegrid/shared/access/locations";
import { ensure } from "@rolegrid/shared/collections";
import { InputError, type Warning } from "@rolegrid/shared/input-error";
import { keyFault } from "@rolegrid/shared/matrix/key";
import { LIMITS } from "@rolegrid/shared/matrix/limits";
import { sortedRoles } from "@rolegrid/shared/members/member";
import { quote } from "@rolegrid/shared/text/words";
import { DAY } from "../../platform/durations";
import { type FieldPositions, parseBoolean, positionsOf, splitRecord } from "./fields";
import { linesOf } from "./lines";
import { type TimeOptions, TimeReader } from "./times";

export interface LoggedDecision {
  at: number;
  /** Empty for a visitor. */
  person: string;
  /** Absent when the log does not say. */
  roles?: string[];
  /** Where the check took place. Absent when the log does not say. */
  scope?: Location;
  permission: string;
  allowed: boolean;
}

export interface LogSummary {
  lines: number;
  bad: number;
  /** The first few lines that could not be read. */
  badLines: Warning[];
  warnings: Warning[];
}

/** A decision, or what is wrong with the line. */
type ParsedLine = LoggedDecision | string;

const MAX_BAD_LINES_SHOWN = 20;
const MAX_LINES_BEFORE_HEADER = 50;
const MAX_RECORD_LINES = 20;
const MAX_FIELD_LENGTH = 320;

const isComplete = ({ user, permission, time }: FieldPositions): boolean =>
  user !== undefined && permission !== undefined && time !== undefined;
const hasOutcome = ({ allowed, denied }: FieldPositions): boolean => (allowed ?? denied) !== undefined;
const textOf = (value: unknown): string =>
  typeof value === "object" || value === undefined ? "" : String(value).trim();

function rolesIn(value: unknown): string[] | undefined {
  if (Array.isArray(value)) return sortedRoles(value.map(String));
  const keys = textOf(value)
    .split(/[;,|]/)
    .map((key) => key.replace(/^[\s["']+|[\s\]"']+$/g, ""))
    .filter(Boolean);
  return keys.length > 0 ? sortedRoles(keys) : undefined;
}

/**
 * Reads an object of ids, which a CSV cell holds as JSON. Other text, such as an OAuth scope, is not a location. Returns
 * a sentence if the object cannot be read.
 */
function scopeIn(value: unknown): Location | string | undefined {
  let parsed = value;
  try {
    if (typeof value === "string" && value.trimStart().startsWith("{")) parsed = JSON.parse(value);
  } catch {
    return "Its scope is not a JSON object.";
  }
  if (typeof parsed !== "object" || parsed === null || Array.isArray(parsed)) return undefined;
  const given = Object.entries(parsed).filter(([, id]) => id !== null);
  if (given.length > LIMITS.scopes) return `Its scope has more than ${LIMITS.scopes} ids.`;
  const ids = given.map(([key, id]): [string, string] => [key, idText(id) ?? ""]);
  if (ids.some(([, id]) => id === "")) return "An id in its scope is empty, or is neither text nor a number.";
  const fault = ids.flat().map(keyFault).find(Boolean);
  if (fault) return `A key or an id in its scope ${fault}.`;
  return ids.length > 0 ? Object.fromEntries(ids) : undefined;
}

/** Parses a log line by line, as JSON objects or as CSV below a header. A bad line is counted and skipped. */
class LogReader {
  readonly summary: LogSummary = { lines: 0, bad: 0, badLines: [], warnings: [] };
  readonly times: TimeReader;
  /** The decisions that the caller has not collected yet. */
  readonly found: LoggedDecision[] = [];
  validCount = 0;
  private header?: { text: string; delimiter: string; positions: FieldPositions };
  private readonly positionsByKeys = new Map<string, FieldPositions>();
  /** The lines of a record whose quote is still open. */
  private openRecord: [line: number, text: string][] = [];

  constructor(options: TimeOptions) {
    this.times = new TimeReader(options);
  }

  addLine(line: number, text: string): void {
    if ((this.openRecord.length === 0 && /^[\s,;[\]"]*$/.test(text)) || text === this.header?.text) return;
    if (!this.header) {
      if (!this.tryHeader(line, text)) this.addResult(line, this.fromJson(line, text));
      return;
    }
    this.openRecord.push([line, text]);
    const cells = splitRecord(this.openRecord.map(([, part]) => part).join("\n"), this.header.delimiter);
    if (cells)
      this.addResult(this.openRecord.splice(0)[0]?.[0] ?? line, this.decisionOf(line, cells, this.header.positions));
    else if (this.openRecord.length > MAX_RECORD_LINES) this.rejectOpenRecord();
  }

  finish(): void {
    while (this.openRecord.length > 0) this.rejectOpenRecord();
  }

  private rejectOpenRecord(): void {
    const [first, ...rest] = this.openRecord.splice(0);
    this.addResult(first?.[0] ?? 0, "A quote is never closed.");
    for (const [line, text] of rest) this.addLine(line, text);
  }

  private tryHeader(line: number, text: string): boolean {
    if (this.validCount > 0 || line > MAX_LINES_BEFORE_HEADER || text.includes("{")) return false;
    this.header = ["\t", ",", ";", "|"]
      .map((delimiter) => ({ text, delimiter, positions: positionsOf(splitRecord(text, delimiter) ?? []) }))
      .find(({ positions }) => isComplete(positions));
    if (!this.header) return false;
    // The lines above the header were a title, so they do not count as bad.
    Object.assign(this.summary, { bad: 0, badLines: [] });
    if (!hasOutcome(this.header.positions))
      this.summary.warnings.push({
        place: `line ${line}`,
        message: 'There is no column such as "allowed", so every line counts as allowed.',
      });
    return true;
  }

  private fromJson(line: number, text: string): ParsedLine {
    let entry: object;
    try {
      // A log collector often puts its own prefix before the JSON.
      entry = JSON.parse(text.slice(text.indexOf("{"), text.lastIndexOf("}") + 1));
    } catch {
      return text.includes("{") || this.validCount > 0
        ? "This is not a JSON object."
        : "This is neither a whole JSON object nor a header that names a user, a permission and a time.";
    }
    const keys = Object.keys(entry);
    if (this.positionsByKeys.size > 1000) this.positionsByKeys.clear();
    const positions = ensure(this.positionsByKeys, keys.join("\n"), () => positionsOf(keys));
    // Among an application's other log lines, one without an outcome is not a decision.
    if (!isComplete(positions) || !hasOutcome(positions)) return "It needs time, user, permission and allowed.";
    return this.decisionOf(line, Object.values(entry), positions);
  }

  private decisionOf(line: number, values: unknown[], positions: FieldPositions): ParsedLine {
    const field = (name: keyof FieldPositions): string => textOf(values[positions[name] ?? -1]);
    const user = values[positions.user ?? -1];
    const [person, permission] = [textOf(Object(user).id ?? user), field("permission")];
    const time = `${field("time")} ${field("clock")}`.trim();
    const outcome = positions.allowed === undefined ? "denied" : "allowed";
    const truth = hasOutcome(positions) ? parseBoolean(field(outcome)) : false;
    if (!permission || user === undefined) return `It has no ${permission ? "user" : "permission"}.`;
    if (person.length + permission.length > 2 * MAX_FIELD_LENGTH || time.length > 100) return "A value is too long.";
    if (/[\p{Cc}\uFFFD]/u.test(person + permission)) return "A character is damaged.";
    if (truth === undefined) return `${quote(field(outcome))} is neither allowed nor denied.`;
    const at = this.timeOf(line, time);
    if (at === undefined) return `${quote(time)} is not a time.`;
    if (at > Date.now() + DAY) return `${quote(time)} is in the future.`;
    const scope = scopeIn(values[positions.scope ?? -1]);
    if (typeof scope === "string") return scope;
    return {
      ...(scope && { scope }),
      at,
      person,
      permission,
      roles: rolesIn(values[positions.roles ?? -1]),
      allowed: truth === (outcome === "allowed"),
    };
  }

  private timeOf(line: number, text: string): number | undefined {
    try {
      return this.times.read(text);
    } catch (error) {
      throw error instanceof InputError
        ? new InputError(error.problems.map((problem) => ({ ...problem, place: `line ${line}` })))
        : error;
    }
  }

  private addResult(line: number, parsed: ParsedLine): void {
    if (typeof parsed !== "string") {
      this.validCount++;
      this.found.push(parsed);
    } else if (this.summary.bad++ < MAX_BAD_LINES_SHOWN)
      this.summary.badLines.push({ place: `line ${line}`, message: parsed });
  }
}

/** Passes the decisions to `receive` in batches, so that memory stays flat however long the log is. */
export async function readLog(
  chunks: AsyncIterable<Uint8Array>,
  options: TimeOptions,
  receive: (decisions: LoggedDecision[], linesRead: number) => void | Promise<void>,
): Promise<LogSummary> {
  const reader = new LogReader(options);
  const { summary } = reader;
  for await (const lines of linesOf(chunks, summary.warnings)) {
    for (const text of lines) reader.addLine(++summary.lines, text);
    await receive(reader.found.splice(0), summary.lines);
  }
  reader.finish();
  await receive(reader.found.splice(0), summary.lines);

  if (reader.validCount === 0 && summary.bad > 0) {
    const remedy =
      "Give JSON lines as the exports write them, or CSV whose header names a user, a permission and a time.";
    throw new InputError({
      place: summary.badLines[0]?.place,
      message: `No line could be read. ${summary.badLines[0]?.message}`,
      remedy,
    });
  }
  if (reader.times.hasAssumedUtc) summary.warnings.push({ message: "Times without an offset were read as UTC." });
  return summary;
}
