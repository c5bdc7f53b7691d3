import { ensure } from "@rolegrid/shared/collections";
import { InputError, type Warning } from "@rolegrid/shared/input-error";
import { sortedRoles } from "@rolegrid/shared/members/member";
import { quote } from "@rolegrid/shared/text/words";
import { DAY } from "../../platform/durations";
import { type Positions, positionsOf, splitRecord, truthOf } from "./fields";
import { linesOf } from "./lines";
import { type TimeOptions, TimeReader } from "./times";

export interface Decision {
  at: number;
  /** Empty for a visitor. */
  person: string;
  /** Absent when the log does not say. */
  roles?: string[];
  permission: string;
  allowed: boolean;
}

export interface LogSummary {
  lines: number;
  bad: number;
  /** The first few. */
  badLines: Warning[];
  warnings: Warning[];
}

/** A decision, or what is wrong with the line. */
type Reading = Decision | string;

const MOST_SHOWN = 20;
const MOST_BEFORE_HEADER = 50;
const LONGEST_RECORD = 20;
const LONGEST_FIELD = 320;

const isComplete = ({ user, permission, time }: Positions): boolean =>
  user !== undefined && permission !== undefined && time !== undefined;
const hasOutcome = ({ allowed, denied }: Positions): boolean => (allowed ?? denied) !== undefined;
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

/** Takes lines one by one: JSON objects, or CSV below a header. A bad line costs only itself. */
class LogReader {
  readonly summary: LogSummary = { lines: 0, bad: 0, badLines: [], warnings: [] };
  readonly times: TimeReader;
  /** Since they were last taken. */
  readonly found: Decision[] = [];
  good = 0;
  private header?: { text: string; delimiter: string; positions: Positions };
  private readonly shapes = new Map<string, Positions>();
  /** The lines of a record whose quote is still open. */
  private open: [line: number, text: string][] = [];

  constructor(options: TimeOptions) {
    this.times = new TimeReader(options);
  }

  take(line: number, text: string): void {
    if ((this.open.length === 0 && /^[\s,;[\]"]*$/.test(text)) || text === this.header?.text) return;
    if (!this.header) {
      if (!this.takeAsHeader(line, text)) this.settle(line, this.fromJson(line, text));
      return;
    }
    this.open.push([line, text]);
    const cells = splitRecord(this.open.map(([, part]) => part).join("\n"), this.header.delimiter);
    if (cells) this.settle(this.open.splice(0)[0]?.[0] ?? line, this.decisionOf(line, cells, this.header.positions));
    else if (this.open.length > LONGEST_RECORD) this.closeRecord();
  }

  finish(): void {
    while (this.open.length > 0) this.closeRecord();
  }

  private closeRecord(): void {
    const [first, ...rest] = this.open.splice(0);
    this.settle(first?.[0] ?? 0, "A quote is never closed.");
    for (const [line, text] of rest) this.take(line, text);
  }

  private takeAsHeader(line: number, text: string): boolean {
    if (this.good > 0 || line > MOST_BEFORE_HEADER || text.includes("{")) return false;
    this.header = ["\t", ",", ";", "|"]
      .map((delimiter) => ({ text, delimiter, positions: positionsOf(splitRecord(text, delimiter) ?? []) }))
      .find(({ positions }) => isComplete(positions));
    if (!this.header) return false;
    // What stood above it was a title.
    Object.assign(this.summary, { bad: 0, badLines: [] });
    if (!hasOutcome(this.header.positions))
      this.summary.warnings.push({
        place: `line ${line}`,
        message: 'There is no column such as "allowed", so every line counts as allowed.',
      });
    return true;
  }

  private fromJson(line: number, text: string): Reading {
    let entry: object;
    try {
      // A log collector often puts its own prefix before the JSON.
      entry = JSON.parse(text.slice(text.indexOf("{"), text.lastIndexOf("}") + 1));
    } catch {
      return text.includes("{") || this.good > 0
        ? "This is not a JSON object."
        : "This is neither a whole JSON object nor a header that names a user, a permission and a time.";
    }
    const keys = Object.keys(entry);
    if (this.shapes.size > 1000) this.shapes.clear();
    const positions = ensure(this.shapes, keys.join("\n"), () => positionsOf(keys));
    // Among an application's other log lines, one without an outcome is not a decision.
    if (!isComplete(positions) || !hasOutcome(positions)) return "It needs time, user, permission and allowed.";
    return this.decisionOf(line, Object.values(entry), positions);
  }

  private decisionOf(line: number, values: unknown[], positions: Positions): Reading {
    const field = (name: keyof Positions): string => textOf(values[positions[name] ?? -1]);
    const user = values[positions.user ?? -1];
    const [person, permission] = [textOf(Object(user).id ?? user), field("permission")];
    const time = `${field("time")} ${field("clock")}`.trim();
    const outcome = positions.allowed === undefined ? "denied" : "allowed";
    const truth = hasOutcome(positions) ? truthOf(field(outcome)) : false;
    if (!permission || user === undefined) return `It has no ${permission ? "user" : "permission"}.`;
    if (person.length + permission.length > 2 * LONGEST_FIELD || time.length > 100) return "A value is too long.";
    if (/[\p{Cc}\uFFFD]/u.test(person + permission)) return "A character is damaged.";
    if (truth === undefined) return `${quote(field(outcome))} is neither allowed nor denied.`;
    const at = this.timeOf(line, time);
    if (at === undefined) return `${quote(time)} is not a time.`;
    if (at > Date.now() + DAY) return `${quote(time)} is in the future.`;
    return {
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

  private settle(line: number, reading: Reading): void {
    if (typeof reading !== "string") {
      this.good++;
      this.found.push(reading);
    } else if (this.summary.bad++ < MOST_SHOWN) this.summary.badLines.push({ place: `line ${line}`, message: reading });
  }
}

/** Hands over the decisions a few at a time, so that memory stays flat however long the log is. */
export async function readLog(
  chunks: AsyncIterable<Uint8Array>,
  options: TimeOptions,
  receive: (decisions: Decision[], linesRead: number) => void | Promise<void>,
): Promise<LogSummary> {
  const reader = new LogReader(options);
  const { summary } = reader;
  for await (const lines of linesOf(chunks, summary.warnings)) {
    for (const text of lines) reader.take(++summary.lines, text);
    await receive(reader.found.splice(0), summary.lines);
  }
  reader.finish();
  await receive(reader.found.splice(0), summary.lines);

  if (reader.good === 0 && summary.bad > 0) {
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
