import { applyEdits } from "../edits/apply-edits";
import { addItem, type Edit } from "../edits/edit";
import { setAccessAlone } from "../edits/set-access";
import { findByKey, nameOf } from "../matrix/lookup";
import { PRESET_CONDITIONS } from "../matrix/presets";
import type { Condition, Matrix } from "../matrix/schema";
import { canonicalWhen } from "../matrix/when";
import { listOf } from "../text/words";
import type { LintCheck } from "./finding";
import type { Restriction } from "./name-restrictions";
import { type UnrestrictedAllow, unrestrictedAllows } from "./unrestricted-allows";

/** Prefers a condition of the matrix that has the preset's key or test, and falls back to the preset. */
function conditionFor({ conditions }: Matrix, restriction: Restriction): Condition {
  const preset = PRESET_CONDITIONS[restriction];
  const hasSameTest = ({ when }: Condition): boolean =>
    when !== undefined && JSON.stringify(canonicalWhen(when)) === JSON.stringify(preset.when);
  return findByKey(conditions, restriction) ?? conditions.find(hasSameTest) ?? preset;
}

function restrict(matrix: Matrix, { resource, roles }: UnrestrictedAllow, conditions: Condition[]): Edit[] {
  const added = conditions
    .filter(({ key }) => !findByKey(matrix.conditions, key))
    .map((condition) => addItem("conditions", condition));
  const access = conditions.map(({ key }) => key).sort();
  const wanted = roles.map(({ key }) => ({ role: key, resource: resource.key, access }));
  return [...added, ...setAccessAlone(applyEdits(matrix, added), wanted)];
}

export const missingCondition: LintCheck = {
  name: "missing-condition",
  title: "A name promises a condition that the cell lacks",
  severity: "warning",
  explanation: "A name restricts nothing: with a plain allow, the check passes for every record.",
  run: (matrix) =>
    unrestrictedAllows(matrix).map((found) => {
      const { resource, restrictions, roles } = found;
      const conditions = restrictions.map((restriction) => conditionFor(matrix, restriction));
      return {
        role: roles[0]?.key,
        resource: resource.key,
        basis: roles.map(({ key }) => key),
        message: `${nameOf(resource)} is a plain allow for ${listOf(roles.map(nameOf), "and", 5)}, so it is not limited to ${listOf(restrictions, "or")} records.`,
        fix: {
          label: `Allow it only if ${listOf(conditions.map(nameOf), "or")}`,
          edits: () => restrict(matrix, found, conditions),
        },
      };
    }),
};
