import { unique } from "../../collections";
import type { Roster } from "./roster";

const HEADER = /^(?:id,roles|user,role)\n/;
/** A character that could need unquoting, trimming or refusing; a line without two cells; or the header again. */
const NOT_PLAIN = /[^\w.@:/+,;\n-]|\n(?!$)(?:,|[^,\n]*(?:\n|$)|[^,\n]*,[^,\n]*,|id,roles\b|user,role\b)/i;

/** Where the members begin, if this is the plain file as a program writes it. */
export function plainBodyAt(text: string): number | undefined {
  const header = HEADER.exec(text)?.[0];
  return header && !NOT_PLAIN.test(text) ? header.length : undefined;
}

/**
 * Reads the plain file in half the time that `addRows` takes for the same result. Returns false,
 * having added nothing, for any other text.
 */
export function addPlainFile(text: string, roster: Roster): boolean {
  const body = plainBodyAt(text);
  if (body === undefined) return false;
  let line = 1;
  const place = (): string => `line ${line}`;
  for (let start = body, semicolon = 0; start < text.length; ) {
    const comma = text.indexOf(",", start);
    const end = indexOrEnd(text, "\n", comma);
    const roles: string[] = [];
    for (let from = comma + 1; from < end; ) {
      if (semicolon < from) semicolon = indexOrEnd(text, ";", from);
      const to = Math.min(semicolon, end);
      if (to > from) roles.push(text.slice(from, to));
      from = to + 1;
    }
    line++;
    roster.add({ id: text.slice(start, comma), roles: unique(roles) }, place);
    start = end + 1;
  }
  return true;
}

export function indexOrEnd(text: string, sign: string, from: number): number {
  const at = text.indexOf(sign, from);
  return at < 0 ? text.length : at;
}
