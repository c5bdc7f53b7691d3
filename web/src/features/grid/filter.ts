import { levelOf } from "@rolegrid/shared/access/access";
import { resolverOf } from "@rolegrid/shared/access/resolver";
import { headingOf } from "@rolegrid/shared/edits/arrange";
import { kindOf } from "@rolegrid/shared/matrix/lookup";
import type { Definitions, Resource, Role } from "@rolegrid/shared/matrix/schema";
import { memoize } from "@rolegrid/shared/memoize";
import { useMemo } from "react";
import { GLOBAL_SCOPE } from "~/entities/scopes/scope-order";
import type { ChangedRolesOf } from "./draft-changes";
import type { GridFilter } from "./view";

const searchedIn = (resource: Resource): (string | undefined)[] => [
  resource.key,
  resource.name,
  resource.description,
  headingOf(resource),
  resource.method,
  resource.path,
];

type RowPredicate = (resource: Resource) => boolean;

function textTest(text: string): RowPredicate {
  const words = text.toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length === 0) return () => true;
  return (resource) => words.every((word) => searchedIn(resource).some((field) => field?.toLowerCase().includes(word)));
}

/** Tests a row against the access filters, considering only the visible roles. */
function accessTest(
  definitions: Definitions,
  { access, condition, differencesOnly }: Pick<GridFilter, "access" | "condition" | "differencesOnly">,
  roles: readonly Role[],
): RowPredicate {
  if (!(access || condition || differencesOnly)) return () => true;
  const resolver = resolverOf(definitions);
  const positions = roles.map(({ key }) => resolver.positionOf(key));
  const row = resolver.newRow();
  return memoize((resource: Resource): boolean => {
    resolver.fill(row, resource);
    if (differencesOnly && positions.every((position) => row[position] === row[positions[0] ?? 0])) return false;
    return positions.some((position) => {
      const found = resolver.accessAt(row, position);
      return (
        (!access || levelOf(found) === access) &&
        (!condition || (typeof found !== "string" && found.includes(condition)))
      );
    });
  });
}

/**
 * Returns a test of whether a resource passes the filter. The slow access test stays cached while the search text
 * changes.
 */
export function useFilterTest(
  definitions: Definitions,
  filter: GridFilter,
  roles: readonly Role[],
  changedRolesOf: ChangedRolesOf,
): RowPredicate {
  const { text, kind, risk, access, condition, scope, changedOnly, differencesOnly } = filter;
  const hasAccess = useMemo(
    () => accessTest(definitions, { access, condition, differencesOnly }, roles),
    [definitions, access, condition, differencesOnly, roles],
  );
  return useMemo(() => {
    const hasText = textTest(text);
    return (resource) =>
      (!kind || kindOf(resource) === kind) &&
      (!risk || resource.risk === risk) &&
      (!scope || (resource.scope ?? GLOBAL_SCOPE) === scope) &&
      hasText(resource) &&
      hasAccess(resource) &&
      (!changedOnly || changedRolesOf(resource) !== null);
  }, [text, kind, risk, scope, hasAccess, changedOnly, changedRolesOf]);
}
