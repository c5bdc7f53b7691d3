import { quote } from "../text/words";
import { LIMITS } from "./limits";
import { findByKey } from "./lookup";
import type { Matrix, Scope } from "./schema";
import { scopeChain } from "./scopes";
import type { Fault } from "./validate";

/** The scopes of one cycle, or of one chain that is too long. Empty if there is neither. */
export function badlyNestedScopes(matrix: Matrix): Scope[] {
  const chains = (matrix.scopes ?? []).map(({ key }) => scopeChain(matrix, key));
  return chains.find((chain) => chain.length > LIMITS.scopeDepth || chain[0]?.within === chain.at(-1)?.key) ?? [];
}

/** Cycles of scopes, and scopes that are nested too deep. */
export function* nestingFaults(matrix: Matrix): Generator<Fault> {
  const { scopes = [] } = matrix;
  for (const [position, { key }] of scopes.entries()) {
    const chain = scopeChain(matrix, key);
    const path = ["scopes", position, "within"];
    const outside = chain[0]?.within;
    if (outside === key) {
      const keys = [...chain.toReversed().map((scope) => scope.key), key].map(quote);
      yield {
        path,
        message: `These scopes are within each other in a cycle: ${keys.join(" → ")}.`,
        remedy: 'Remove "within" from the outermost one.',
      };
      return;
    }
    const leadsToCycle = outside !== undefined && findByKey(scopes, outside) !== undefined;
    if (!leadsToCycle && chain.length > LIMITS.scopeDepth)
      yield {
        path,
        message: `This is over the limit of ${LIMITS.scopeDepth} scopes inside each other.`,
        remedy: "Leave out a level at which nobody holds a role.",
      };
  }
}
