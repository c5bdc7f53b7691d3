/** A scoped or expiring assignment that does not count for a check, and why. */
export interface UncountedAssignment {
  role: string;
  scope: Readonly<Record<string, string>>;
  /** `elsewhere` is for another id of the right scope, and `other-scope` for a scope that the resource is not in. */
  reason:
    | "no-id"
    | "ids-disagree"
    | "ended"
    | "overridden"
    | "elsewhere"
    | "other-scope"
    | "no-scope"
    | "unreadable-time";
  message: string;
}
