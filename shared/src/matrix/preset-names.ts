import { fold } from "../text/fold";
import { PRESET_CONDITIONS } from "./presets";

/**
 * Whether the key is a preset condition without parameters. A table cannot give the hours or countries that the others
 * need.
 */
export const isPlainPreset = (key: string): boolean =>
  Object.hasOwn(PRESET_CONDITIONS, key) && !/hours|countries/.test(key);

/** Returns the presets named by a qualifier such as "Own or Invited", or none if any part of it is not a preset. */
export function presetsIn(qualifier: string): string[] {
  const keys = fold(qualifier)
    .split(/ or |, /)
    .map((part) => part.replace(/^only | only$/, "").replace(/ /g, "-"));
  return keys.every(isPlainPreset) ? keys : [];
}
