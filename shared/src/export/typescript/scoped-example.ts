// What the usage examples of the code exports say about scopes.
import type { Matrix } from "../../matrix/schema";
import { scopeChain } from "../../matrix/scopes";
import { exampleKeysOf } from "../example-keys";
import { member, property } from "../source-code";

/** A permission that has a scope, a role that has it, and made-up ids. Undefined if no permission has a scope. */
export function scopedExampleOf(
  matrix: Matrix,
): { permission: string; role: string; scope: Record<string, string> } | undefined {
  const resource = matrix.resources.find(({ scope }) => scope !== undefined);
  if (!resource) return undefined;
  const allowed = Object.entries(resource.cells).find(([, cell]) => cell === "allow")?.[0];
  return {
    permission: resource.key,
    role: allowed ?? exampleKeysOf(matrix).role,
    scope: Object.fromEntries(scopeChain(matrix, resource.scope).map(({ key }) => [key, `${key}-1`])),
  };
}

/** The line of createGuards that takes each scope's id from a route parameter. */
export function scopeOption({ scopes = [] }: Matrix): string {
  const ids = scopes.map(({ key }) => property(key, `params${member(key)}`));
  return `scope: (params) => ({ ${ids.join(", ")} }), // use the names of your routes' parameters`;
}
