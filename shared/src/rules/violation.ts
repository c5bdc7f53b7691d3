import type { Location } from "../access/locations";
import type { MemberSelection } from "../compare/impact";
import type { Matrix, Rule, RuleException } from "../matrix/schema";
import type { Member } from "../members/member";

/** A broken rule. Exactly one of `role`, `member` and `people` says who breaks it. */
export interface Violation {
  rule: Rule;
  role?: string;
  member?: Member;
  /** Leaves out the members that an exception names, who each get a violation of their own. */
  people?: MemberSelection;
  /** Where `member` breaks it. Absent if it is everywhere. */
  locations?: Location[];
  /** Where each role set of `people` breaks it, in the set's own numbered ids. One that does so everywhere is left out. */
  locationsBySet?: Map<number, Location[]>;
  /** The resource; or, for a separation, the resources or roles that are held together. */
  items: string[];
}

export const isError = (rule: Rule): boolean => rule.severity !== "warning";

export const includesAll = (list: readonly string[], items: readonly string[]): boolean =>
  items.every((item) => list.includes(item));

export function exceptedMemberIds(...matrices: Pick<Matrix, "rules">[]): string[] {
  const ids = matrices.flatMap(({ rules }) =>
    rules.flatMap(({ exceptions = [] }) => exceptions.flatMap(({ member }) => member ?? [])),
  );
  return [...new Set(ids)].sort();
}

/** Whether an exception covers all the items. An exception is still valid on its `until` day. */
export function isExcepted(
  rule: Rule,
  isFor: (exception: RuleException) => boolean,
  items: readonly string[],
  today: string,
): boolean {
  return (rule.exceptions ?? []).some(
    (exception) => isFor(exception) && exception.until >= today && includesAll(exception.covers, items),
  );
}
