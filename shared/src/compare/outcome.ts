import type { PackedMemberSelection } from "../members/selection";
import type { AccessChange } from "./change";

/** One change of access to one resource, and the members that it applies to at one or more of their locations. */
export interface Outcome extends AccessChange, PackedMemberSelection {}

/** People who lose a resource in one of their roles, and keep it through others at the same location. */
export interface KeptAccess extends PackedMemberSelection {
  resource: string;
  through: string[];
}
