import type { Matrix, Scope } from "@rolegrid/shared/matrix/schema";

/** The scopes in outline order: each one is followed by those within it. */
export function scopesInOrder({ scopes = [] }: Pick<Matrix, "scopes">, within?: string): Scope[] {
  return scopes
    .filter((scope) => scope.within === within)
    .flatMap((scope) => [scope, ...scopesInOrder({ scopes }, scope.key)]);
}

/** Stands for "no scope" in a filter. A key cannot start with a space, so the two never clash. */
export const GLOBAL_SCOPE = " global";
