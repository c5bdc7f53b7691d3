import { ensure } from "@rolegrid/shared/collections";
import { nameOf } from "@rolegrid/shared/matrix/lookup";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { memoize } from "@rolegrid/shared/memoize";
import { blockersOf, evaluateRuleChanges } from "@rolegrid/shared/rules/rule-changes";
import { describeViolation } from "@rolegrid/shared/rules/sentences";
import { exceptedMemberIds, type Violation } from "@rolegrid/shared/rules/violation";
import { dayOf } from "@rolegrid/shared/text/day";
import { quote } from "@rolegrid/shared/text/words";
import type { Db } from "../../../platform/db/connection";
import { Refusal } from "../../../platform/refusal";
import type { StoredMatrix } from "../../matrices/store";
import { endsOf, lastExpiry } from "../../members/expiry";
import { roleSetsOf } from "../../members/role-set-store";
import { findMembers } from "../../members/store";

const MAX_LISTED = 20;

// Cached for each day and until an assignment ends, because both exceptions and assignments expire.
// `roleSetsOf` returns a new list whenever the members change.
const blockerCache = memoize((_before: Matrix) =>
  memoize((_after: Matrix) => memoize((_roleSets: object) => new Map<string, Violation[]>())),
);

/**
 * Refuses a change that newly breaks an error rule, even in an emergency. To publish it, the draft must add an
 * exception.
 */
export function requireNoNewViolation(db: Db, stored: StoredMatrix, before: Matrix, after: Matrix): void {
  if (after.rules.length === 0) return;
  const [roleSets, today] = [roleSetsOf(db, stored), dayOf()];
  const now = lastExpiry(endsOf(roleSets), Date.now());
  const blockers = ensure(blockerCache(before)(after)(roleSets), `${today} ${now}`, () => {
    const named = exceptedMemberIds(before, after).flatMap((id) => findMembers(db, stored, { id }));
    return blockersOf(evaluateRuleChanges(before, after, { roleSets, named }, today, now));
  });
  if (blockers.length === 0) return;
  throw new Refusal(
    "conflict",
    blockers.slice(0, MAX_LISTED).map((violation) => ({
      place: `Rule ${quote(nameOf(violation.rule))}`,
      message: describeViolation(after, violation),
      remedy: "Mend it in the draft, or add an exception.",
    })),
  );
}
