import { InputError } from "../input-error";
import { nameOf, requireItem } from "../matrix/lookup";
import type { Matrix } from "../matrix/schema";
import { hasScopes, scopeChain } from "../matrix/scopes";
import { quote } from "../text/words";
import { idText } from "./assignments";
import type { Location } from "./locations";

/** The location that pairs of a scope's key and an id name, in any order. It throws unless they name exactly one. */
export function parseLocation(matrix: Matrix, pairs: readonly (readonly [key: string, id: unknown])[]): Location {
  if (pairs.length > 0 && !hasScopes(matrix))
    throw new InputError({
      message: "This matrix has no scopes.",
      remedy: 'Leave it out, or add "scopes" to the matrix.',
    });
  const ids = new Map<string, string>();
  for (const [key, value] of pairs) {
    const [name, id] = [nameOf(requireItem(matrix, "scopes", key)), idText(value)];
    if (id === undefined) throw new InputError({ message: `${name} has no id.`, remedy: `Write ${key}=ID.` });
    if ((ids.get(key) ?? id) !== id)
      throw new InputError({ message: `${name} has two different ids.`, remedy: "Ask about one location at a time." });
    ids.set(key, id);
  }

  const [chain = []] = [...ids.keys()].map((key) => scopeChain(matrix, key)).sort((a, b) => b.length - a.length);
  const innermost = quote(chain.at(-1)?.key ?? "");
  const unrelated = [...ids.keys()].find((key) => !chain.some((scope) => scope.key === key));
  if (unrelated !== undefined) {
    throw new InputError({
      message: `Neither of the scopes ${innermost} and ${quote(unrelated)} is within the other.`,
      remedy: "Ask about one location at a time.",
    });
  }
  return Object.fromEntries(
    chain.map(({ key }) => {
      const id = ids.get(key);
      if (id !== undefined) return [key, id];
      throw new InputError({
        message: `The scope ${innermost} is within ${quote(key)}, which has no id here.`,
        remedy: `Add ${key}=ID.`,
      });
    }),
  );
}
