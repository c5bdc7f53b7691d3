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

/** Raise it whenever the same change would get another hash. Stored approvals are then hashed again, and stay valid. */
export const EFFECT_HASH_VERSION = 2;

export interface Effect {
  /** The same for two changes only if they do the same to the same people. */
  hash: string;
  counts: NewcomerCounts & { membersLosing: number; membersGaining: number };
}

/** The order within a list means nothing, since another change may reorder rows and roles. An empty list adds nothing. */
function hashOfLists(lists: Record<string, readonly unknown[]>): string {
  const hash = createHash("sha256");
  for (const name of Object.keys(lists).sort())
    for (const item of (lists[name] ?? []).map(canonicalJson).sort()) hash.update(`${name} ${item}\n`);
  return hash.digest("hex");
}

/** Each list by itself, since together they can be longer than any text. */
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
    // The same cells can hurt other people once the role through which they kept access has changed.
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
