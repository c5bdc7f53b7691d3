import { ensure } from "../collections";
import { actionOf } from "../matrix/actions";
import type { Matrix, Resource } from "../matrix/schema";
import { type AnswerChange, affectsAnybody } from "./affected";
import { onEditedRows } from "./edited-rows";
import { compareRequirement, isAddedOrRemovedWithRow, needsSameRows, type Requirement } from "./requirements";

interface Policy extends Requirement {
  object: string;
  action: string;
  /** `policies.object.action(user)`, or the CASL export's `ability.can(action, object)`. */
  export: "typescript" | "casl";
}

/** A check by object and action that is now decided by different rows. */
export type PolicyChange = Policy & AnswerChange;

/** The CASL export names a row by its object and action only while no other row shares them. */
function inCasl({ object, action, before, after }: Policy): Policy[] {
  const isReserved = object === "all" || action === "manage" || action === "access";
  if (isReserved || Math.max(before.length, after.length) < 2) return [];
  const alone = (keys: string[]): string[] => (keys.length === 1 ? keys : []);
  return [{ object, action, export: "casl", before: alone(before), after: alone(after) }];
}

const reassignedPolicies = onEditedRows(
  (a, b) => a.object === b.object && a.action === b.action,
  (before, after, edited): Policy[] => {
    const policies = new Map<string, Map<string, Policy>>();
    for (const { object, action } of edited.flatMap((row) => actionOf(row) ?? []))
      ensure(policies, object, () => new Map()).set(action, {
        object,
        action,
        export: "typescript",
        before: [],
        after: [],
      });
    if (policies.size === 0) return [];

    const policyOf = (row: Resource): Policy | undefined => {
      const name = actionOf(row);
      return name && policies.get(name.object)?.get(name.action);
    };
    for (const row of before) policyOf(row)?.before.push(row.key);
    for (const row of after) policyOf(row)?.after.push(row.key);
    return [...policies.values()]
      .flatMap((byAction) => [...byAction.values()])
      .map((policy) => ({ ...policy, before: policy.before.sort(), after: policy.after.sort() }))
      .flatMap((policy) => [policy, ...inCasl(policy)])
      .filter((policy) => !needsSameRows(policy));
  },
);

export function policyChanges(before: Matrix, after: Matrix): PolicyChange[] {
  return reassignedPolicies(before.resources, after.resources)
    .filter((policy) => !isAddedOrRemovedWithRow(before, after, policy))
    .map((policy) => ({ ...policy, ...compareRequirement(before, after, policy) }))
    .filter(affectsAnybody);
}
