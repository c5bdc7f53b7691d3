import { groupBy } from "@rolegrid/shared/collections";
import { sha256 } from "../../platform/secrets";
import type { ActivityRow } from "./store";

/** The state of one stored thing, such as a token. `label` identifies it, and starts the sentence that reports a mismatch. */
export interface StateSnapshot {
  label: string;
  /** Keyed by the words that a report uses for the field. A logged value of undefined is not compared. */
  fields: Record<string, unknown>;
}

/** What a feature's tables hold, beside what they should hold according to the activity log. `rolegrid verify` compares the two. */
export interface StateComparison {
  stored: StateSnapshot[];
  logged: StateSnapshot[];
  /** Do not report logged rows that are gone. Use it where deleting a row only removes access, and is not always logged. */
  mayBeMissing?: boolean;
}

const MAX_SHOWN_CHARACTERS = 200;

/** Logged in place of a value that is too large or too secret for the log. */
export const digestOf = (value: unknown): string => sha256(JSON.stringify(value));

/** Formats a time. Unlike `toISOString`, it does not throw on the invalid value that a tampered row may hold. */
export const timeText = (time: number | null): string | null =>
  time === null ? null : (new Date(time).toJSON() ?? String(time));

export const authorFields = (row: { authorId: string | null; authorName: string }): StateSnapshot["fields"] => ({
  "author's account": row.authorId,
  author: row.authorName,
});

export const actorFields = ({
  actorId,
  actorName,
}: Pick<ActivityRow, "actorId" | "actorName">): StateSnapshot["fields"] =>
  authorFields({ authorId: actorId, authorName: actorName });

/** Normalises broken Unicode. A lone surrogate survives in the log's JSON, but a text column replaces it with U+FFFD. */
export const comparableText = (text: string): string => text.toWellFormed().replace(/\uFFFD+/g, "\uFFFD");

const asJson = (value: unknown): string =>
  JSON.stringify(value ?? null, (_key, inner: unknown) => (typeof inner === "string" ? comparableText(inner) : inner));

const truncate = (json: string): string =>
  json.length > MAX_SHOWN_CHARACTERS ? `${json.slice(0, MAX_SHOWN_CHARACTERS)}…` : json;

function fieldDifferences(stored: StateSnapshot, logged: StateSnapshot): string[] {
  return Object.entries(logged.fields).flatMap(([name, value]) => {
    const [found, expected] = [asJson(stored.fields[name]), asJson(value)];
    if (value === undefined || found === expected) return [];
    return `${stored.label}: ${name} is ${truncate(found)}, but the activity log says ${truncate(expected)}.`;
  });
}

/** Returns a sentence for each difference. Facts that share a label are paired in order. */
export function differencesOf({ stored, logged, mayBeMissing }: StateComparison): string[] {
  const unpaired = groupBy(logged, ({ label }) => comparableText(label));
  const differences = stored.flatMap((fact) => {
    const partner = unpaired.get(comparableText(fact.label))?.shift();
    return partner ? fieldDifferences(fact, partner) : `${fact.label} is not in the activity log.`;
  });
  const missing = mayBeMissing ? [] : [...unpaired.values()].flat();
  return [...differences, ...missing.map(({ label }) => `${label} was removed.`)];
}
