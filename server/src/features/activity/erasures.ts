import { z } from "zod";
import type { Db } from "../../platform/db/connection";
import { readUnparsedEntries } from "./store";

export const ERASURE_ACTION = "member.forget";

/**
 * A redacted entry or version keeps its original hash, so the hash chains stay linked and hashes kept elsewhere still
 * match. The erasure's own entry lists the hash of each one's redacted content.
 */
const detailsSchema = z.object({
  pseudonym: z.string(),
  entries: z.array(z.object({ id: z.int(), hash: z.string() })),
  versions: z.array(z.object({ number: z.int(), hash: z.string(), formerContentHash: z.string() })),
});

export type Redactions = z.output<typeof detailsSchema>;

export interface Erasure {
  /** The id of its activity entry. */
  entry: number;
  at: number;
  actorName: string;
  /** How many entries and versions it redacted. */
  entries: number;
  versions: number;
}

export interface ErasureLog {
  erasures: Erasure[];
  /** The hash that an entry's columns must have now: its stored one, unless an erasure redacted it. */
  entryHash(entry: { id: number; action: string; hash: string }): string;
  versionHash(version: { matrixId: number; number: number; hash: string }): string;
  hasPseudonym(matrixId: number, pseudonym: string): boolean;
}

/** Reads what has been erased so far. It trusts the erasures' own entries, which the check of the hash chain verifies. */
export function readErasures(db: Db): ErasureLog {
  const rows = [...readUnparsedEntries(db, ERASURE_ACTION)].flatMap((row) => {
    try {
      return { ...row, details: JSON.parse(row.details) as unknown };
    } catch {
      // The check of the hash chain reports this entry as altered.
      return [];
    }
  });
  const [entryHashes, versionHashes] = [new Map<number, string>(), new Map<string, string>()];
  const pseudonyms = new Set<string>();
  const erasures = rows.map((row) => {
    const { pseudonym, entries = [], versions = [] } = detailsSchema.safeParse(row.details).data ?? {};
    pseudonyms.add(`${row.matrixId} ${pseudonym}`);
    for (const entry of entries) if (entry.id < row.id) entryHashes.set(entry.id, entry.hash);
    for (const { number, hash } of versions) versionHashes.set(`${row.matrixId} ${number}`, hash);
    return { entry: row.id, at: row.at, actorName: row.actorName, entries: entries.length, versions: versions.length };
  });
  return {
    erasures,
    // An erasure's own entry must keep its original hash. Otherwise a later erasure could hide what it redacted.
    entryHash: (entry) => (entry.action !== ERASURE_ACTION && entryHashes.get(entry.id)) || entry.hash,
    versionHash: (version) => versionHashes.get(`${version.matrixId} ${version.number}`) ?? version.hash,
    hasPseudonym: (matrix, pseudonym) => pseudonyms.has(`${matrix} ${pseudonym}`),
  };
}
