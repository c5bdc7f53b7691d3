import { unique } from "../collections";
import { findByKey, keysOf } from "../matrix/lookup";
import { itemsOf, type Matrix, type Scope } from "../matrix/schema";
import { hasScopes, recordPathOf } from "../matrix/scopes";
import type { ScopeChange } from "../result-types";

const attributeOf = (scope: Scope): string => ["record", ...recordPathOf(scope)].join(".");

function changesOfScope(scope: string, old?: Scope, current?: Scope): ScopeChange[] {
  // Even a scope without resources decides which assignments count for `hasRole`.
  if (!old || !current) return [{ scope, field: "key", before: old?.key ?? null, after: current?.key ?? null }];
  const changes: ScopeChange[] = [];
  if (old.within !== current.within)
    changes.push({ scope, field: "within", before: old.within ?? null, after: current.within ?? null });
  if (JSON.stringify(recordPathOf(old)) !== JSON.stringify(recordPathOf(current)))
    changes.push({ scope, field: "attr", before: attributeOf(old), after: attributeOf(current) });
  if (!old.overrides !== !current.overrides)
    changes.push({ scope, field: "overrides", before: Boolean(old.overrides), after: Boolean(current.overrides) });
  return changes;
}

/** The edits that change which scoped assignments count, although they change no cell. */
export function scopeChanges(before: Matrix, after: Matrix): ScopeChange[] {
  if (!hasScopes(before) && !hasScopes(after)) return [];
  const [olds, currents] = [itemsOf(before, "scopes"), itemsOf(after, "scopes")];
  const changes = unique(keysOf([...currents, ...olds])).flatMap((key) =>
    changesOfScope(key, findByKey(olds, key), findByKey(currents, key)),
  );
  for (const { key, scope } of after.resources) {
    const old = findByKey(before.resources, key);
    if (old && old.scope !== scope)
      changes.push({ resource: key, field: "scope", before: old.scope ?? null, after: scope ?? null });
  }
  return changes;
}
