// What the library returns, and what the commands print with --json.
import type { Access } from "./access/access";
import type { UncountedAssignment } from "./access/uncounted-assignment";

export interface Decision {
  allowed: boolean;
  /** What the roles give, before conditions are looked at. */
  access: Access;
  /** Each condition of a conditional access, with its outcome. `reason` names an attribute that was missing, or two types that differ. */
  conditions: { key: string; holds: boolean; reason?: string }[];
  /** For each role held: its access, and the roles whose own cell or `grantsAll` decides that, nearest first. */
  roles: {
    role: string;
    access: Access;
    sources: { role: string; by: "cell" | "grantsAll"; access: Access; chain: string[] }[];
  }[];
  /** Keys that are no role of the matrix, and add nothing. */
  unknownRoles: string[];
  /** The scoped or expiring assignments that do not count here. It is absent when there are none. */
  uncounted?: UncountedAssignment[];
}

export interface AccessChange {
  resource: string;
  before: Access;
  after: Access;
  /** `altered` both loses and gains. */
  change: "lost" | "narrowed" | "gained" | "widened" | "altered";
}

export interface BrokenRule {
  rule: string;
  severity: "error" | "warning";
  message: string;
}

/** Who loses, or who gains, when a check answers differently. */
export interface Affected {
  /** Role keys, replaced ones included, sorted. */
  roles: string[];
  visitor: boolean;
  newUser: boolean;
  /** No single role is affected, but someone who holds several may be. */
  combinations: boolean;
  /** No global role is affected, but someone who holds a role in a scope may be. */
  scoped?: boolean;
}

/**
 * An edit that changes which scoped assignments count. It is both a loss and a gain.
 * The field `key` stands for a scope that is added or removed.
 */
export type ScopeChange =
  | { resource: string; field: "scope"; before: string | null; after: string | null }
  | { scope: string; field: "key" | "within"; before: string | null; after: string | null }
  | { scope: string; field: "attr"; before: string; after: string }
  | { scope: string; field: "overrides"; before: boolean; after: boolean };

/** A change and who it affects. Members are given by their ids. */
export interface Diff {
  summary: {
    cellsChanged: number;
    membersLosing: number;
    membersGaining: number;
    /** These four count permissions. They are there when anything changes for visitors or new users. */
    visitorLosses?: number;
    visitorGains?: number;
    newUserLosses?: number;
    newUserGains?: number;
  };
  /** Each role whose access changed, through inheritance too. */
  cells: (AccessChange & { role: string })[];
  /** People with exactly the same changes. */
  cohorts: {
    members: string[];
    changes: AccessChange[];
    /** Where each member has these changes. It is there when either version has scopes. */
    locations?: { member: string; scope: Readonly<Record<string, string>> }[];
  }[];
  /** People who would lose a resource, but keep it through other roles. */
  kept: { resource: string; through: string[]; members: string[] }[];
  visitor: (AccessChange & { public: boolean })[];
  newUser: AccessChange[];
  /** Role keys that resolve to a different role than before. */
  replaced: { key: string; before: string | null; after: string | null; changes: AccessChange[] }[];
  /** Resources whose kind, path or method changed. */
  moved: { resource: string; from: string; to: string; lostBy: string[]; gainedBy: string[]; public: boolean }[];
  /** The roles that a role may newly manage, and those that it no longer may. */
  management: { role: string; gained: string[]; lost: string[] }[];
  /**
   * Addresses that are now decided by different resources. `before` and `after` are the keys of those that a request needs.
   * `unlisted` means that no resource has the path any more, and `wasUnlisted` that none had it before.
   * Who gains a new resource's own address is in `cells`. A null address stands for too many to list.
   */
  addresses: {
    address: string | null;
    unlisted: boolean;
    wasUnlisted: boolean;
    /** It is about the CORS preflight for this address. */
    preflight: boolean;
    before: string[];
    after: string[];
    lost: Affected;
    gained: Affected;
  }[];
  /** Checks by object and action that are now decided by different resources. */
  policies: {
    object: string;
    action: string;
    export: "typescript" | "casl";
    before: string[];
    after: string[];
    lost: Affected;
    gained: Affected;
  }[];
  /** Who gets another answer from `hasRole(user, role)`. */
  heldRoles: { role: string; lost: Affected; gained: Affected }[];
  /** The same for `canManageRole`, for new users and for role keys that are added, removed or replaced. */
  manageable: { role: string; lost: Affected; gained: Affected }[];
  /** It is there when either version has scopes. */
  scopes?: ScopeChange[];
  /** What the change newly breaks. */
  violations: BrokenRule[];
  /** Rules that became less strict, with the violations that are no longer reported as a result. */
  weakenings: { rule: string; causes: string[]; violations: BrokenRule[] }[];
}

/** A broken rule, or something that a built-in check noticed. */
export interface Finding {
  /** The key of a rule, or the name of a built-in check. */
  rule: string;
  severity: "error" | "warning" | "info";
  message: string;
  builtIn: boolean;
  title: string;
  explanation: string;
  role?: string;
  resource?: string;
  condition?: string;
  /** For a separation rule, the roles or resources that are held together against it. */
  holds?: string[];
  members?: string[];
}
