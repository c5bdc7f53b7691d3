import { hashText } from "../matrix/hash";
import type { Matrix } from "../matrix/schema";
import type { RoleSet } from "../members/member";
import { anonymousExceeds, anonymousHighRisk, anonymousWrites } from "./anonymous";
import { idleAssignments } from "./assignments";
import { escalation } from "./escalation";
import type { Finding, LintCheck } from "./finding";
import { hiddenButOpen, shownButDenied } from "./layers";
import { everyCritical, roleWithoutMembers, unknownRoles } from "./members";
import { missingCondition } from "./missing-condition";
import { higherRoleLacks } from "./seniority";
import {
  identicalRoles,
  redundantCells,
  undefinedCondition,
  unheldResource,
  unusedCondition,
} from "./unused-and-redundant";

/** Most serious first. Users' scripts rely on the checks' names, so they must not change. */
const CHECKS: LintCheck[] = [
  anonymousWrites,
  anonymousHighRisk,
  missingCondition,
  hiddenButOpen,
  escalation,
  everyCritical,
  anonymousExceeds,
  higherRoleLacks,
  shownButDenied,
  unknownRoles,
  idleAssignments,
  undefinedCondition,
  unheldResource,
  identicalRoles,
  roleWithoutMembers,
  redundantCells,
  unusedCondition,
];

export function findingsOf(matrix: Matrix, roleSets: readonly RoleSet[]): Finding[] {
  return CHECKS.flatMap((check) =>
    check.run(matrix, roleSets).map((result) => {
      const { role, resource, condition, basis } = result;
      return {
        ...result,
        check,
        id: hashText(JSON.stringify([check.name, role, resource, condition, basis])).slice(0, 20),
      };
    }),
  );
}
