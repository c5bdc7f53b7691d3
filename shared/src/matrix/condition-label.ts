import { findByKey, nameOf } from "./lookup";
import { presetsIn } from "./preset-names";
import { PRESET_CONDITIONS } from "./presets";
import type { Matrix } from "./schema";
import { canonicalWhen } from "./when";

/** Adds "(custom)" to a condition that has a preset's name but another test, so that it is not imported as the preset. */
function conditionLabel(matrix: Matrix, key: string): string {
  const condition = findByKey(matrix.conditions, key) ?? { key };
  const named = presetsIn(nameOf(condition).replace(/^\s*\((.*)\)\s*$/, "$1"));
  const matchesPreset = Object.values(PRESET_CONDITIONS)
    .filter((preset) => named.includes(preset.key))
    .every(({ when }) => condition.when && JSON.stringify(canonicalWhen(condition.when)) === JSON.stringify(when));
  return `${nameOf(condition)}${matchesPreset ? "" : " (custom)"}`;
}

/** Returns the text of a conditional cell in an exported table, such as "Own or Invited". */
export function conditionsLabel(matrix: Matrix, keys: readonly string[]): string {
  return keys.map((key) => conditionLabel(matrix, key)).join(" or ");
}
