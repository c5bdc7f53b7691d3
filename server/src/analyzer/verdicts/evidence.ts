import type { Check } from "../interpreter/interpreter";
import { EVIDENCE_LIMITS, type Evidence } from "../report";
import { lineAt, type Site } from "../source/source-file";

export type EvidenceSite = readonly [site: Site | undefined, note: string];

export function evidenceOf(evidenceSites: readonly EvidenceSite[]): Evidence[] {
  const lines = new Map<string, Evidence>();
  for (const [site, note] of evidenceSites) {
    if (!site || lines.size >= EVIDENCE_LIMITS.lines) continue;
    const { line, text } = lineAt(site);
    const file = site.source.path;
    const shown = text.length > EVIDENCE_LIMITS.length ? `${text.slice(0, EVIDENCE_LIMITS.length - 1)}…` : text;
    if (!lines.has(`${line} ${file}`)) lines.set(`${line} ${file}`, { file, line, text: shown.toWellFormed(), note });
  }
  return [...lines.values()];
}

/** The check, the call in the route's own file that leads to it, and the place where the caller was looked up. */
export function evidenceSitesOf(check: Check | undefined, route: Site): EvidenceSite[] {
  if (!check) return [];
  const isElsewhere = check.site.source !== route.source;
  return [
    [check.site, "the check"],
    [isElsewhere ? check.callStack.findLast(({ source }) => source === route.source) : undefined, "leads to the check"],
    [check.claim.site, "says who the caller is"],
  ];
}
