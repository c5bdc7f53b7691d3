import { unique } from "../../collections";
import type { Roster } from "./roster";

const HEADER = /^(?:id,roles|user,role)\n/;
/** A character that could need unquoting, trimming or refusing; a line without two cells; or the header again. */
const NOT_PLAIN = /[^\w.@:/+,;\n-]|\n(?!$)(?:,|[^,\n]*(?:\n|$)|[^,\n]*,[^,\n]*,|id,roles\b|user,role\b)/i;

function indexOrEnd(text: string, sign: string, from: number): number {
  const at = text.indexOf(sign, from);
  return at < 0 ? text.length : at;
}

/**
 * If this is the plain file as a program writes it, gives each line's roles and then the place of its id. Returns false,
 * having given nothing, for any other text.
 */
export function scanPlainFile(
  text: string,
  onRole: (key: string) => void,
  onId: (from: number, to: number) => void,
): boolean {
  const header = HEADER.exec(text)?.[0];
  if (!header || NOT_PLAIN.test(text)) return false;
  for (let start = header.length, semicolon = 0; start < text.length; ) {
    const comma = text.indexOf(",", start);
    const end = indexOrEnd(text, "\n", comma);
    for (let from = comma + 1; from < end; ) {
      if (semicolon < from) semicolon = indexOrEnd(text, ";", from);
      const to = Math.min(semicolon, end);
      if (to > from) onRole(text.slice(from, to));
      from = to + 1;
    }
    onId(start, comma);
    start = end + 1;
  }
  return true;
}

/** Reads the plain file in half the time that `addRows` takes for the same result. Says whether it was one. */
export function addPlainFile(text: string, roster: Roster): boolean {
  let line = 1;
  let roles: string[] = [];
  const place = (): string => `line ${line}`;
  return scanPlainFile(
    text,
    (key) => roles.push(key),
    (from, to) => {
      line++;
      roster.add({ id: text.slice(from, to), roles: unique(roles) }, place);
      roles = [];
    },
  );
}
