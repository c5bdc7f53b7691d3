import { createHash } from "node:crypto";
import { coversRoles } from "@rolegrid/shared/access/holdings";
import { ensure } from "@rolegrid/shared/collections";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import type { Member } from "@rolegrid/shared/members/member";
import { Refusal } from "../../platform/refusal";
import type { MemberChange, MemberCounts } from "./member-changes";
import { countChanges } from "./member-changes";

const MAX_NAMED = 100;
export const MAX_LISTED = 1000;

interface AffectedMembers {
  total: number;
  names: string[];
}

/** Who loses and gains access when members' roles change and the matrix does not. */
function impactOfMemberChanges(
  matrix: Matrix,
  changes: readonly MemberChange[],
): Record<"losing" | "gaining", AffectedMembers> {
  const impact: Record<"losing" | "gaining", AffectedMembers> = {
    losing: { total: 0, names: [] },
    gaining: { total: 0, names: [] },
  };
  const accessChanges = new Map<string, Record<"losing" | "gaining", boolean>>();
  for (const { before, after } of changes) {
    const [old, next] = [before?.roles ?? [], after?.roles ?? []];
    const accessChange = ensure(accessChanges, JSON.stringify([old, next]), () => ({
      losing: !coversRoles(matrix, next, old),
      gaining: !coversRoles(matrix, old, next),
    }));
    const member = after ?? before;
    for (const side of ["losing", "gaining"] as const) {
      if (member && accessChange[side] && impact[side].total++ < MAX_NAMED)
        impact[side].names.push(member.name ?? member.id);
    }
  }
  return impact;
}

export interface LoadPreview extends MemberCounts, Record<"losing" | "gaining", AffectedMembers> {
  removals: Member[];
  digest: string;
}

/** The digest includes the version number, because the preview depends on what each role grants. */
function digestOf(version: number, changes: readonly MemberChange[]): string {
  const hash = createHash("sha256").update(String(version));
  for (const change of changes) hash.update(JSON.stringify(change));
  return hash.digest("hex");
}

export function previewOf(
  { matrix, version }: { matrix: Matrix; version: { number: number } },
  changes: readonly MemberChange[],
): LoadPreview {
  return {
    ...countChanges(changes),
    ...impactOfMemberChanges(matrix, changes),
    removals: changes.flatMap(({ before, after }) => (before && !after ? before : [])).slice(0, MAX_LISTED),
    digest: digestOf(version.number, changes),
  };
}

/** Returns the changes if they are those of the preview that gave `digest`. */
export function requirePreviewed(version: number, changes: MemberChange[], digest: string): MemberChange[] {
  if (digestOf(version, changes) === digest) return changes;
  throw new Refusal("conflict", {
    message: "The members or the matrix have changed since the preview, so nothing was changed.",
    remedy: "Check the new preview, and try again.",
  });
}
