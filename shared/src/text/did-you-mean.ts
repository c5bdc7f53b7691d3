import { distance } from "fastest-levenshtein";
import { InputError } from "../input-error";
import { listOf, quote } from "./words";

const lettersOf = (text: string): string => [...text].sort().join("");

/**
 * The edit distance, with two swapped letters counted as one typo. Otherwise a short word such as "raed" would get no
 * suggestion.
 */
function typoCount(typed: string, known: string): number {
  const apart = distance(typed, known);
  return apart === 2 && lettersOf(typed) === lettersOf(known) ? 1 : apart;
}

/** `Did you mean "editor"?` when a candidate, or its key or name, is close to what was typed. */
export function didYouMean(
  typed: string,
  candidates: readonly (string | { key: string; name?: string })[],
): string | undefined {
  const wanted = typed.toLowerCase();
  let nearest: string | undefined;
  let least = Math.min(4, Math.floor(wanted.length / 3) + 1);
  for (const candidate of candidates) {
    const { key, name = key } = typeof candidate === "string" ? { key: candidate } : candidate;
    const apart = Math.min(typoCount(wanted, key.toLowerCase()), typoCount(wanted, name.toLowerCase()));
    if (apart < least) [nearest, least] = [key, apart];
  }
  return nearest === undefined ? undefined : `Did you mean ${quote(nearest)}?`;
}

/**
 * Returns the matching choice, or throws an `InputError` that suggests one. `noun` names the kind of value in that
 * error.
 */
export function requireChoice<Choice extends string>(typed: string, choices: readonly Choice[], noun: string): Choice {
  const found = choices.find((choice) => choice === typed);
  if (found !== undefined) return found;
  throw new InputError({
    message: `There is no ${noun} ${quote(typed)}.`,
    remedy:
      didYouMean(typed, choices) ?? (choices.length > 0 ? `Choose ${listOf(choices, "or", 20)}.` : "Leave it out."),
  });
}
