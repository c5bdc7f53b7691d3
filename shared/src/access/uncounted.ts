// Why a scoped or expiring assignment does not count for a check.
import { findByKey, nameOf } from "../matrix/lookup";
import type { Matrix, Resource, Scope } from "../matrix/schema";
import { recordPathOf, scopeChain } from "../matrix/scopes";
import { listOf } from "../text/words";
import {
  type CheckContext,
  depthIn,
  idsFor,
  idsGiven,
  idText,
  isInForce,
  isPlainObject,
  overridingPosition,
  type RoleHolder,
  type ScopedRole,
  timeOf,
} from "./assignments";
import { heldRole } from "./hierarchy";
import { locationName } from "./locations";
import type { UncountedAssignment } from "./uncounted-assignment";

type Cause = [reason: UncountedAssignment["reason"], clause: string];

function idFault(chain: readonly Scope[], context: CheckContext): Cause | undefined {
  for (const scope of chain) {
    const ids = idsGiven(scope, context);
    const attribute = ["record", ...recordPathOf(scope)].join(".");
    if (ids.length === 0 || ids.includes(undefined))
      return ["no-id", `the check needs an id for ${nameOf(scope)}, from its scope or from ${attribute}`];
    if (ids.length > 1)
      return ["ids-disagree", `the check's scope and ${attribute} give different ids for ${nameOf(scope)}`];
  }
  return undefined;
}

function timeFault({ until }: ScopedRole, now: number): Cause {
  if (!isInForce({ until }, -Infinity)) return ["unreadable-time", "its end is not ISO text with an offset"];
  if (Number.isNaN(now)) return ["unreadable-time", "it has an end, and request.time is not ISO text with an offset"];
  return ["ended", `it ended at ${until instanceof Date ? until.toISOString() : until}`];
}

/** The holder's assignments that do not count for this check, each with the reason. Those for other places come last. */
export function uncountedAssignments(
  matrix: Matrix,
  holder: RoleHolder,
  resourceKey: string,
  context: CheckContext = {},
): UncountedAssignment[] {
  const resource = findByKey(matrix.resources, resourceKey);
  if (!resource) return [];
  const chain = scopeChain(matrix, resource.scope);
  const [ids, now] = [idsFor(chain, context), timeOf(context)];
  const assignments = (holder.scopedRoles ?? []).filter(Boolean);
  const depths = assignments.flatMap((one) => (isInForce(one, now) ? (depthIn(one, chain, ids) ?? []) : []));
  const overriding = overridingPosition(chain, depths);

  function causeOf(assignment: ScopedRole, row: Resource): Cause | undefined {
    if (!isPlainObject(assignment.scope)) return ["no-scope", "it has no scope object"];
    const depth = depthIn(assignment, chain, ids);
    if (depth === undefined) {
      const keys = Object.keys(assignment.scope);
      if (!keys.every((key) => chain.slice(0, keys.length).some((scope) => scope.key === key))) {
        const belongs = chain.length > 0 ? `is checked per ${listOf(chain.map(nameOf))}` : "is global";
        return ["other-scope", `${nameOf(row)} ${belongs}`];
      }
      return idFault(chain, context) ?? ["elsewhere", `the check is in ${ids.join(" / ")}`];
    }
    if (!isInForce(assignment, now)) return timeFault(assignment, now);
    if (depth === 0 || depth > overriding) return undefined;
    return ["overridden", `a role in ${ids.slice(0, overriding + 1).join(" / ")} overrides it`];
  }

  const isFarOff = ({ reason }: UncountedAssignment): number => Number(["elsewhere", "other-scope"].includes(reason));
  return assignments
    .flatMap((assignment) => {
      const cause = causeOf(assignment, resource);
      if (!cause) return [];
      const { role, scope: given } = assignment;
      const scope = Object.fromEntries(
        Object.entries(isPlainObject(given) ? given : {}).map(([key, id]) => [key, idText(id) ?? "?"]),
      );
      const subject = [nameOf(heldRole(matrix.roles, role) ?? { key: role }), locationName(scope)].filter(Boolean);
      return { role, scope, reason: cause[0], message: `${subject.join(" in ")} does not count: ${cause[1]}.` };
    })
    .sort((a, b) => isFarOff(a) - isFarOff(b));
}
