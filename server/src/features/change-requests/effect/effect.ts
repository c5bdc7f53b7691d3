import { createHash } from "node:crypto";
import { compareMatrices } from "@rolegrid/shared/compare/compare";
import { impactOf } from "@rolegrid/shared/compare/impact";
import { type NewcomerCounts, newcomerCountsOf } from "@rolegrid/shared/compare/newcomers";
import { editsBetween } from "@rolegrid/shared/edits/edits-between";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { sha256 } from "../../../platform/secrets";
import type { StoredRoleSet } from "../../members/role-set-store";
import { canonicalEdit, canonicalItem, canonicalJson } from "./canonical";
import { contextOf } from "./context";

/**
 * Increase this whenever the code would give the same change a different hash. Older approvals are then hashed again,
 * and stay valid.
 */
export const EFFECT_HASH_VERSION = 3;

export interface Effect {
  /** Two changes have the same hash only if they change the same access for the same people. */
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

export function effectOf(before: Matrix, after: Matrix, roleSets: readonly StoredRoleSet[]): Effect {
  const comparison = compareMatrices(before, after);
  const impact = impactOf(before, after, roleSets);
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
    })),
  });
  return {
    hash,
    counts: { membersLosing: impact.losing, membersGaining: impact.gaining, ...newcomerCountsOf(comparison) },
  };
}
