import { unique } from "../../collections";
import { InputError, type Problem, type Warning } from "../../input-error";
import { KEY_REMEDY, keyFault } from "../../matrix/key";
import { enforceLimit } from "../../matrix/limits";
import type { Scope } from "../../matrix/schema";
import { distinctAssignments } from "../../members/match-roles";
import type { Member } from "../../members/member";
import { count, listOf, quote } from "../../text/words";
import type { Extent } from "./assignment-reader";

/** Collects the members of a file, and merges the lines that have the same id. */
export class MemberCollector {
  readonly problems: Problem[] = [];
  /**
   * The ids of inactive members. They are kept with no roles, so that loading the file revokes the roles that they had.
   */
  readonly inactive = new Set<string>();
  /** A warning, set if the file says that it is one page of a longer list. */
  partial?: string;
  private readonly members = new Map<string, Member>();
  /** Each valid role key, interned: a million members share a few roles, and each needs checking only once. */
  private readonly roles = new Map<string, string>();
  private assignmentCount = 0;
  private hasScopedRoles = false;

  /** `scopes` are those in which the file may give roles. */
  constructor(readonly scopes: readonly Scope[]) {}

  /** Replaces each role with its interned copy. Returns the first role that is not a valid key, if any. */
  private internRoles(roles: string[]): string | undefined {
    for (let at = 0; at < roles.length; at++) {
      const role = roles[at] ?? "";
      const known = this.roles.get(role);
      if (known !== undefined) roles[at] = known;
      else if (keyFault(role)) return role;
      else this.roles.set(role, role);
    }
    return undefined;
  }

  /** With an `extent`, the member's roles are held only there, or only until then. */
  add(member: Member, place: () => string, extent?: Extent): void {
    const bad = keyFault(member.id) ? member.id : this.internRoles(member.roles);
    if (bad !== undefined) {
      const message = `The ${bad === member.id ? "id" : "role"} ${quote(bad)} ${keyFault(bad)}.`;
      this.problems.push({ place: place(), message, remedy: KEY_REMEDY });
    }
    const known = this.members.get(member.id);
    if (extent) this.assign(known ?? member, member.roles.splice(0), extent);
    if (!known) return void enforceLimit("members", this.members.set(member.id, member).size);
    known.name ??= member.name;
    known.email ??= member.email;
    for (const role of member.roles) if (!known.roles.includes(role)) known.roles.push(role);
  }

  private assign(member: Member, roles: readonly string[], extent: Extent): void {
    this.assignmentCount += roles.length;
    enforceLimit("scopedAssignments", this.assignmentCount);
    this.hasScopedRoles ||= Object.keys(extent.scope).length > 0;
    for (const role of roles) {
      member.scopedRoles ??= [];
      member.scopedRoles.push({ role, ...extent });
    }
  }

  finish(warnings: Warning[]): Member[] {
    if (this.problems.length > 0) throw new InputError(this.problems);
    if (this.members.size === 0)
      throw new InputError({ message: "The file lists no members.", remedy: "Add a line for each, below the header." });
    if (this.partial) warnings.push({ message: this.partial });
    if (this.scopes.length > 0 && !this.hasScopedRoles) {
      const keys = listOf(unique(this.scopes.map(({ key }) => quote(key))), "or", 5);
      warnings.push({ message: `No line names its ${keys}, so every role in this file is held everywhere.` });
    }
    if (this.inactive.size > 0) {
      const ids = listOf([...this.inactive].map(quote), "and", 5);
      warnings.push({
        message: `${count(this.inactive.size, "member is", "members are")} not marked as active, and got no roles: ${ids}.`,
      });
    }
    for (const id of this.inactive) {
      const member = this.members.get(id);
      if (member) this.members.set(id, { id, name: member.name, email: member.email, roles: [] });
    }
    const members = [...this.members.values()];
    for (const member of members) if (member.scopedRoles) member.scopedRoles = distinctAssignments(member.scopedRoles);
    return members;
  }
}
