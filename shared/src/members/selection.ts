import { sumOf, unique } from "../collections";
import { memoize } from "../memoize";
import type { LocationTable } from "./location-table";
import type { RoleSet } from "./member";

/** It may be a typed array, because a large change has 100 million entries. */
export type Positions = ArrayLike<number> & Iterable<number>;

/** Some members, given as role sets. */
export interface PackedMemberSelection {
  /** Positions in the list of role sets that the impact was computed for, each once. */
  roleSets: Positions;
  /** The number of members. */
  size: number;
  /** Positions in the location table. Absent if it concerns only global locations, whose positions are `roleSets`. */
  locations?: Positions;
}

export interface MemberSelection extends PackedMemberSelection {
  roleSets: number[];
}

export const locationsIn = ({ roleSets, locations }: PackedMemberSelection): Positions => locations ?? roleSets;

const scratch = memoize(({ sizes }: LocationTable) => new Uint8Array(sizes.length));
const packed = (positions: readonly number[], span: number): Positions =>
  span <= 2 ** 16 ? new Uint16Array(positions) : new Uint32Array(positions);

/** The members at these locations, each counted once. */
export function selectionAt(table: LocationTable, locations: readonly number[]): PackedMemberSelection {
  const { sets, sizes } = table;
  let [size, at] = [0, 0];
  for (; at < locations.length && (locations[at] ?? 0) < sizes.length; at++) size += sizes[locations[at] ?? 0] ?? 0;
  if (at === locations.length) return { roleSets: packed(locations, sizes.length), size };

  const isSeen = scratch(table);
  const roleSets = new Uint32Array(locations.length);
  let length = 0;
  size = 0;
  for (at = 0; at < locations.length; at++) {
    const set = sets[locations[at] ?? 0] ?? 0;
    if (isSeen[set]) continue;
    isSeen[set] = 1;
    roleSets[length++] = set;
    size += sizes[set] ?? 0;
  }
  for (at = 0; at < length; at++) isSeen[roleSets[at] ?? 0] = 0;
  return { roleSets: roleSets.slice(0, length), size, locations: packed(locations, sets.length) };
}

/** Everyone in any of the selections, once. Someone can be in two outcomes of one resource, at different locations. */
export function unionOf(
  selections: readonly Pick<PackedMemberSelection, "roleSets">[],
  roleSets: readonly RoleSet[],
): MemberSelection {
  const positions = unique(selections.flatMap((selection) => Array.from(selection.roleSets)));
  return { roleSets: positions, size: sumOf(positions, (position) => roleSets[position]?.size ?? 0) };
}
