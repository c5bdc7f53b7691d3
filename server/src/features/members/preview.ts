import { createHash } from "node:crypto";
import { assignmentComparer, compareAssignments } from "@rolegrid/shared/compare/assignment-changes";
import { gains, loses } from "@rolegrid/shared/compare/change";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import type { Member } from "@rolegrid/shared/members/member";
import { inLocations } from "@rolegrid/shared/members/member-locations";
import { Refusal } from "../../platform/refusal";
import type { MemberChange, MemberCounts } from "./member-changes";
import { countChanges } from "./member-changes";

const MAX_NAMED = 100;
export const MAX_LISTED = 1000;

interface AffectedMembers {
  total: number;
  names: string[];
}

const SIDES = ["losing", "gaining"] as const;

type Side = (typeof SIDES)[number];

const NO_ROLES = { roles: [] };

/** Such as " in globex", to follow a name. */
function whereOf(matrix: Matrix, { before, after }: MemberChange, side: Side, now: number): string {
  if (!before?.scopedRoles && !after?.scopedRoles) return "";
  const isOnSide = side === "losing" ? loses : gains;
  const located = compareAssignments(matrix, before ?? NO_ROLES, after ?? NO_ROLES, now);
  return inLocations(
    located.filter(({ changes }) => changes.some(({ change }) => isOnSide(change))).map(({ scope }) => scope),
    3,
  );
}

/** Who loses and gains access, in any location, when members' roles change and the matrix does not. */
function impactOfMemberChanges(matrix: Matrix, changes: readonly MemberChange[]): Record<Side, AffectedMembers> {
  const impact: Record<Side, AffectedMembers> = {
    losing: { total: 0, names: [] },
    gaining: { total: 0, names: [] },
  };
  const now = Date.now();
  const compare = assignmentComparer(matrix, now);
  for (const change of changes) {
    const accessChange = compare(change.before ?? NO_ROLES, change.after ?? NO_ROLES);
    const member = change.after ?? change.before;
    for (const side of SIDES) {
      if (member && accessChange[side] && impact[side].total++ < MAX_NAMED)
        impact[side].names.push((member.name ?? member.id) + whereOf(matrix, change, side, now));
    }
  }
  return impact;
}

export interface LoadPreview extends MemberCounts, Record<Side, AffectedMembers> {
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
