import { findByKey } from "./lookup";
import type { Matrix, Scope } from "./schema";

/** A scope and the scopes around it, outermost first. Without a key, as for a global resource, it is empty. */
export function scopeChain({ scopes = [] }: Pick<Matrix, "scopes">, key: string | undefined): Scope[] {
  const chain: Scope[] = [];
  for (let next = key; next !== undefined; ) {
    const scope = findByKey(scopes, next);
    // The consistency check calls this too, before it has refused a cycle.
    if (!scope || chain.includes(scope)) break;
    chain.unshift(scope);
    next = scope.within;
  }
  return chain;
}

/** The fields that lead from a record to this scope's id: `["project", "id"]` for `record.project.id`. */
export function recordPathOf({ key, attr }: Scope): string[] {
  return attr === undefined ? [`${key}Id`] : attr.split(".").slice(1);
}

export const hasScopes = ({ scopes = [] }: Pick<Matrix, "scopes">): boolean => scopes.length > 0;
