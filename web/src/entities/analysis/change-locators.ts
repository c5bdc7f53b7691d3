import type { AccessChange } from "@rolegrid/shared/compare/change";
import { locationsOfChange, locationsOfKept } from "@rolegrid/shared/compare/located-changes";
import type { KeptAccess } from "@rolegrid/shared/compare/outcome";
import { findByKey } from "@rolegrid/shared/matrix/lookup";
import { hasScopes } from "@rolegrid/shared/matrix/scopes";
import { heldRolesOf, inRoleSetOrder, roleSetKey } from "@rolegrid/shared/members/member";
import { memoize } from "@rolegrid/shared/memoize";
import { locationsOfViolation } from "@rolegrid/shared/rules/evaluate";
import type { Violation } from "@rolegrid/shared/rules/violation";
import type { StoredMemberSnapshot } from "~/entities/member-snapshots/queries";
import { assignmentsIn, distinctLocations, type Locator } from "~/entities/members/locators";
import { objectId } from "~/lib/object-id";
import type { CohortEntry } from "./affected";
import type { MatrixChange } from "./matrix-change";

const keyOf = ({ before, after, now }: MatrixChange): unknown[] => [objectId(before), objectId(after), now];

const isScoped = ({ before, after }: MatrixChange, resource: string): boolean =>
  [before, after].some(({ resources }) => findByKey(resources, resource)?.scope !== undefined);

/** Where people have any of these changes. Undefined if they are all to global resources. */
export function changeLocator(report: MatrixChange, changes: readonly AccessChange[]): Locator | undefined {
  const { before, after, now } = report;
  if (!changes.some(({ resource }) => isScoped(report, resource))) return undefined;
  return {
    key: ["change", ...keyOf(report), changes.map((change) => [change.resource, change.before, change.after])],
    locate: (holder) =>
      distinctLocations(changes.flatMap((change) => locationsOfChange(before, after, holder, change, now))),
  };
}

const positionsByKey = memoize(
  ({ roleSets }: StoredMemberSnapshot) => new Map(roleSets.map((set, position) => [roleSetKey(set), position])),
);

/** Where people have a cohort's changes. The same person can be in another cohort, in another location. */
export function cohortLocator(report: MatrixChange, { id, changes, locationsBySet }: CohortEntry): Locator | undefined {
  if (!changes.some(({ resource }) => isScoped(report, resource))) return undefined;
  return {
    key: ["cohort", ...keyOf(report), id],
    locate(holder) {
      const set = heldRolesOf({ roles: [...holder.roles], scopedRoles: holder.scopedRoles?.slice() });
      const numbered = locationsBySet.get(positionsByKey(report.memberSnapshot).get(roleSetKey(set)) ?? -1) ?? [{}];
      const { assignments, global } = assignmentsIn(set, numbered);
      const own = inRoleSetOrder(holder.scopedRoles ?? []).filter((_, position) => assignments.includes(position));
      return distinctLocations([...(global ? [{}] : []), ...own.map(({ scope }) => scope)]);
    },
  };
}

/** Where people keep a resource through other roles. */
export function keptLocator(report: MatrixChange, kept: KeptAccess): Locator | undefined {
  const { before, after, now } = report;
  if (!isScoped(report, kept.resource)) return undefined;
  return {
    key: ["kept", ...keyOf(report), kept.resource, kept.through],
    locate: (holder) => locationsOfKept(before, after, holder, kept, now),
  };
}

/** Where people break a separation rule. */
export function violationLocator(report: MatrixChange, violation: Violation): Locator | undefined {
  if (!hasScopes(report.after)) return undefined;
  return {
    key: ["violation", ...keyOf(report), violation.rule.key, violation.items],
    locate: (holder) => locationsOfViolation(report.after, holder, violation, report.now ?? Date.now()),
  };
}
