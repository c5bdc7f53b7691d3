import type { Warning } from "../input-error";
import { findByKey, nameOf } from "../matrix/lookup";
import type { Matrix, Resource } from "../matrix/schema";
import { hasScopes } from "../matrix/scopes";
import { listOf, quote } from "../text/words";
import { withScope } from "./with-scope";

/**
 * Gives the merged matrix its scopes. A matrix without any takes the file's. One that has scopes keeps them, and its
 * resources stay where they are. `keys` maps the file's resource keys to the matrix's. Whatever is then left without
 * a scope goes in `defaultScope`.
 */
export function mergeScopes(
  current: Matrix,
  imported: Matrix,
  merged: Matrix,
  keys: ReadonlyMap<string, string>,
  defaultScope?: string,
): { matrix: Matrix; warnings: Warning[] } {
  const scopes = hasScopes(current) ? current.scopes : imported.scopes;
  if (!scopes?.length) return { matrix: merged, warnings: [] };
  const wanted = new Map(imported.resources.map(({ key, scope }) => [keys.get(key) ?? key, scope]));
  const [unmoved, unplaced]: [Resource[], Resource[]] = [[], []];
  const resources = merged.resources.map((row) => {
    if (!wanted.has(row.key)) return row;
    const scope = wanted.get(row.key);
    if (hasScopes(current) && findByKey(current.resources, row.key)) {
      if (hasScopes(imported) && scope !== row.scope) unmoved.push(row);
      return row;
    }
    if (scope !== undefined && findByKey(scopes, scope)) return { ...row, scope };
    if (scope !== undefined || !hasScopes(imported)) unplaced.push(row);
    return row;
  });
  const matrix = { ...merged, scopes, resources };
  if (defaultScope !== undefined) return { matrix: withScope(matrix, defaultScope), warnings: [] };
  const warning = (words: string, rows: Resource[]): Warning | [] =>
    rows.length > 0 ? { message: `${words}: ${listOf(rows.map(nameOf).map(quote), "and", 10)}.` } : [];
  return {
    matrix,
    warnings: [
      warning("The file gives these resources another scope, but they keep theirs", unmoved),
      warning("These new resources have no scope, so only global roles reach them", unplaced),
    ].flat(),
  };
}
