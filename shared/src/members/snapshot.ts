import type { Member, RoleSet } from "./member";

/** The members at one moment, grouped by the roles that they hold. Rules, findings and reports all read this. */
export interface MemberSnapshot<Group extends RoleSet = RoleSet> {
  roleSets: readonly Group[];
  /** The members that a rule's exception names. Rules are checked for each of these, and for the rest by role set. */
  named: readonly Member[];
}
