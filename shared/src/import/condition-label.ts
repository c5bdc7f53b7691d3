import { findByKey, nameOf } from "../matrix/lookup";
import { PRESET_CONDITIONS } from "../matrix/presets";
import type { Matrix } from "../matrix/schema";
import { canonicalWhen } from "../matrix/when";
import { presetsIn } from "./marks";

/** A condition that only shares a preset's name is marked, or an import would give it the preset's test. */
function conditionLabel(matrix: Matrix, key: string): string {
  const condition = findByKey(matrix.conditions, key) ?? { key };
  const named = presetsIn(nameOf(condition).replace(/^\s*\((.*)\)\s*$/, "$1"));
  const isFaithful = Object.values(PRESET_CONDITIONS)
    .filter((preset) => named.includes(preset.key))
    .every(({ when }) => condition.when && JSON.stringify(canonicalWhen(condition.when)) === JSON.stringify(when));
  return `${nameOf(condition)}${isFaithful ? "" : " (custom)"}`;
}

/** How a table words a conditional cell. */
export function conditionsLabel(matrix: Matrix, keys: readonly string[]): string {
  return keys.map((key) => conditionLabel(matrix, key)).join(" or ");
}
