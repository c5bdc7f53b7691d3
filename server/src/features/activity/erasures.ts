import { and, eq, gte, sql } from "drizzle-orm";
import { z } from "zod";
import type { Db } from "../../platform/db/connection";
import { activity } from "../../platform/db/schema";

export const ERASURE_ACTION = "member.forget";

/**
 * A redacted entry or version keeps its original hash, so the chains still join and kept hashes still check. The
 * erasure's own entry lists the hash of what each one holds now.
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

/** Whether these entries are themselves intact is for the check of the chain to say. */
export function readErasures(db: Db): ErasureLog {
  const { id, at, actorName, matrixId } = activity;
  const rows = db
    .select({ id, at, actorName, matrixId, details: sql<string>`${activity.details}` })
    .from(activity)
    .where(and(eq(activity.action, ERASURE_ACTION), sql`json_valid(${activity.details})`))
    .orderBy(id)
    .all();
  const [entryHashes, versionHashes] = [new Map<number, string>(), new Map<string, string>()];
  const pseudonyms = new Set<string>();
  const erasures = rows.map((row) => {
    const { pseudonym, entries = [], versions = [] } = detailsSchema.safeParse(JSON.parse(row.details)).data ?? {};
    pseudonyms.add(`${row.matrixId} ${pseudonym}`);
    for (const entry of entries) if (entry.id < row.id) entryHashes.set(entry.id, entry.hash);
    for (const { number, hash } of versions) versionHashes.set(`${row.matrixId} ${number}`, hash);
    return { entry: row.id, at: row.at, actorName: row.actorName, entries: entries.length, versions: versions.length };
  });
  return {
    erasures,
    // No erasure can vouch for a change to another, which would hide what that one redacted.
    entryHash: (entry) => (entry.action !== ERASURE_ACTION && entryHashes.get(entry.id)) || entry.hash,
    versionHash: (version) => versionHashes.get(`${version.matrixId} ${version.number}`) ?? version.hash,
    hasPseudonym: (matrix, pseudonym) => pseudonyms.has(`${matrix} ${pseudonym}`),
  };
}

export function hasErasureSince(db: Db, firstEntry: number): boolean {
  const isLater = and(gte(activity.id, firstEntry), eq(activity.action, ERASURE_ACTION));
  return db.select({ id: activity.id }).from(activity).where(isLater).get() !== undefined;
}
