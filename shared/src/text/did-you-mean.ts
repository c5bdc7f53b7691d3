import { distance } from "fastest-levenshtein";
import { quote } from "./words";

/** `Did you mean "editor"?` when a candidate's key or name is close to what was typed. */
export function didYouMean(typed: string, candidates: readonly { key: string; name?: string }[]): string | undefined {
  const wanted = typed.toLowerCase();
  let nearest: string | undefined;
  let least = Math.min(4, Math.floor(wanted.length / 3) + 1);
  for (const { key, name = key } of candidates) {
    const apart = Math.min(distance(wanted, key.toLowerCase()), distance(wanted, name.toLowerCase()));
    if (apart < least) [nearest, least] = [key, apart];
  }
  return nearest === undefined ? undefined : `Did you mean ${quote(nearest)}?`;
}
