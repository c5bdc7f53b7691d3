import type { Check } from "../interpreter/interpreter";
import { type Evidence, MOST_EVIDENCE } from "../report";
import { lineAt, type Site } from "../source/source-file";

export type Clue = readonly [site: Site | undefined, note: string];

export function evidenceOf(clues: readonly Clue[]): Evidence[] {
  const lines = new Map<string, Evidence>();
  for (const [site, note] of clues) {
    if (!site || lines.size >= MOST_EVIDENCE.lines) continue;
    const { line, text } = lineAt(site);
    const file = site.source.path;
    const shown = text.length > MOST_EVIDENCE.length ? `${text.slice(0, MOST_EVIDENCE.length - 1)}…` : text;
    if (!lines.has(`${line} ${file}`)) lines.set(`${line} ${file}`, { file, line, text: shown.toWellFormed(), note });
  }
  return [...lines.values()];
}

/** The check itself, the call in the route's own file that leads to it, and where its subject came from. */
export function cluesOf(check: Check | undefined, route: Site): Clue[] {
  if (!check) return [];
  const isElsewhere = check.site.source !== route.source;
  return [
    [check.site, "the check"],
    [isElsewhere ? check.via.findLast(({ source }) => source === route.source) : undefined, "leads to the check"],
    [check.claim.site, "says who the caller is"],
  ];
}
