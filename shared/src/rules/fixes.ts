import { type Edit, updateItem } from "../edits/edit";
import { setAccessAlone } from "../edits/set-access";
import type { Matrix, Rule, RuleException } from "../matrix/schema";
import type { Violation } from "./violation";

/**
 * The edit that fixes a violation in one cell. A separation rule has no automatic fix, because someone must choose what
 * to give up.
 */
export function fixForViolation(
  matrix: Matrix,
  { rule, role, items: [resource] }: Violation,
): { label: string; edits(): Edit[] } | undefined {
  if (rule.type.startsWith("separate") || role === undefined || resource === undefined) return undefined;
  const access = rule.type === "always" ? "allow" : "deny";
  return {
    label: access === "allow" ? "Allow it" : "Deny it",
    edits: () => setAccessAlone(matrix, [{ role, resource, access }]),
  };
}

export function setExceptions(rule: Rule, exceptions: RuleException[]): Edit {
  return updateItem("rules", rule.key, { exceptions: exceptions.length > 0 ? exceptions : null });
}
