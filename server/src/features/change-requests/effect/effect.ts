import { createHash } from "node:crypto";
import { locationKey } from "@rolegrid/shared/access/locations";
import { compareMatrices } from "@rolegrid/shared/compare/compare";
import { impactOf } from "@rolegrid/shared/compare/impact";
import { type NewcomerCounts, newcomerCountsOf } from "@rolegrid/shared/compare/newcomers";
import { editsBetween } from "@rolegrid/shared/edits/edits-between";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import type { LocationTable } from "@rolegrid/shared/members/location-table";
import { memoize } from "@rolegrid/shared/memoize";
import { sha256 } from "../../../platform/secrets";
import type { StoredRoleSet } from "../../members/role-set-store";
import { canonicalEdit, canonicalItem, canonicalJson } from "./canonical";
import { contextOf } from "./context";

/**
 * Increase this whenever the code would give the same change a different hash. Older approvals are then hashed again,
 * and stay valid.
 */
export const EFFECT_HASH_VERSION = 4;

export interface Effect {
  /** Two changes have the same hash only if they change the same access for the same people, in the same locations. */
  hash: string;
  counts: NewcomerCounts & { membersLosing: number; membersGaining: number };
}

/**
 * Each list is sorted first, so that reordering rows or roles does not change the hash. Empty lists do not affect it.
 */
function hashOfLists(lists: Record<string, readonly unknown[]>): string {
  const hash = createHash("sha256");
  for (const name of Object.keys(lists).sort())
    for (const item of (lists[name] ?? []).map(canonicalJson).sort()) hash.update(`${name} ${item}\n`);
  return hash.digest("hex");
}

/** Each list of ids is hashed separately, because together they can exceed the maximum length of a string. */
const digestOf = (ids: readonly number[]): string => sha256(Uint32Array.from(ids).sort().join());

/** Numbers the locations by their role set and scope, so that the hash does not depend on how the table is laid out. */
const ranksOf = memoize(({ sets, scopes }: LocationTable): Uint32Array => {
  const ranks = new Uint32Array(scopes.length);
  scopes
    .map((scope, at) => ({ at, key: `${sets[at]} ${locationKey(scope)}` }))
    .sort((a, b) => (a.key < b.key ? -1 : 1))
    .forEach(({ at }, rank) => {
      ranks[at] = rank;
    });
  return ranks;
});

/** `now` decides which assignments have ended. */
export function effectOf(before: Matrix, after: Matrix, roleSets: readonly StoredRoleSet[], now = Date.now()): Effect {
  const comparison = compareMatrices(before, after);
  const impact = impactOf(before, after, roleSets, now);
  const edits = editsBetween(before, after).filter(({ type }) => type !== "order");
  const hash = hashOfLists({
    ...comparison,
    ...contextOf(before, after, comparison, edits),
    edits: edits.map(canonicalEdit),
    rules: after.rules.map((rule) => canonicalItem("rules", rule)),
    // The same cell change can affect different people if another role that gave them the access has changed.
    outcomes: impact.outcomes.map((outcome) => ({
      ...outcome,
      roleSets: digestOf(Array.from(outcome.roleSets, (at) => roleSets[at]?.id ?? 0)),
      locations: outcome.locations && digestOf(Array.from(outcome.locations, (at) => ranksOf(impact.table)[at] ?? 0)),
    })),
  });
  return {
    hash,
    counts: { membersLosing: impact.losing, membersGaining: impact.gaining, ...newcomerCountsOf(comparison) },
  };
}
