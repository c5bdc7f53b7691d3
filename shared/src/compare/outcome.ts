import type { AccessChange } from "./change";

/** Some members, given as role sets. The list may be a typed array, because a large change has 100 million entries. */
export interface PackedMemberSelection {
  /** Positions in the list of role sets that the impact was computed for. */
  roleSets: ArrayLike<number> & Iterable<number>;
  /** The number of members. */
  size: number;
}

export interface MemberSelection extends PackedMemberSelection {
  roleSets: number[];
}

/** One change of access to one resource, and the members that it applies to. */
export interface Outcome extends AccessChange, PackedMemberSelection {}

/** People who lose a resource in one of their roles, and keep it through others. */
export interface KeptAccess extends PackedMemberSelection {
  resource: string;
  through: string[];
}
