import { createHash } from "node:crypto";
import { type Location, locationName } from "@rolegrid/shared/access/locations";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import type { Member } from "@rolegrid/shared/members/member";
import { listOf } from "@rolegrid/shared/text/words";
import { Refusal } from "../../platform/refusal";
import { accessChangeFinder, SIDES, type Side } from "./access-changes";
import type { MemberChange, MemberCounts } from "./member-changes";
import { countChanges } from "./member-changes";

const MAX_NAMED = 100;
export const MAX_LISTED = 1000;

interface AffectedMembers {
  total: number;
  names: string[];
}

/** Such as "Ann in globex". A change at the global location is not limited to any place, so it names none. */
function nameWithLocations({ id, name = id }: Member, locations: readonly Location[]): string {
  const places = locations.map(locationName);
  return places.includes("") ? name : `${name} in ${listOf(places, "and", 3)}`;
}

/** Who loses and gains access when members' roles change and the matrix does not. */
function impactOfMemberChanges(matrix: Matrix, changes: readonly MemberChange[]): Record<Side, AffectedMembers> {
  const impact: Record<Side, AffectedMembers> = {
    losing: { total: 0, names: [] },
    gaining: { total: 0, names: [] },
  };
  const locationsOf = accessChangeFinder(matrix, Date.now());
  for (const change of changes) {
    const locations = locationsOf(change);
    const member = change.after ?? change.before;
    for (const side of SIDES) {
      if (member && locations[side].length > 0 && impact[side].total++ < MAX_NAMED)
        impact[side].names.push(nameWithLocations(member, locations[side]));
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
