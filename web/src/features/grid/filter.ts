import { levelOf } from "@rolegrid/shared/access/access";
import { resolverOf } from "@rolegrid/shared/access/resolver";
import { headingOf } from "@rolegrid/shared/edits/arrange";
import { kindOf } from "@rolegrid/shared/matrix/lookup";
import type { Definitions, Resource, Role } from "@rolegrid/shared/matrix/schema";
import { memoize } from "@rolegrid/shared/memoize";
import { useMemo } from "react";
import type { DraftMarks } from "./draft-marks";
import type { Filter } from "./view";

const searchedIn = (resource: Resource): (string | undefined)[] => [
  resource.key,
  resource.name,
  resource.description,
  headingOf(resource),
  resource.method,
  resource.path,
];

type Test = (resource: Resource) => boolean;

function textTest(text: string): Test {
  const words = text.toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length === 0) return () => true;
  return (resource) => words.every((word) => searchedIn(resource).some((field) => field?.toLowerCase().includes(word)));
}

/** It looks at the shown roles alone. */
function accessTest(
  definitions: Definitions,
  { access, condition, differencesOnly }: Pick<Filter, "access" | "condition" | "differencesOnly">,
  roles: readonly Role[],
): Test {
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

/** Whether a resource passes the filter. What is known about its access is kept while the user types. */
export function useFilterTest(
  definitions: Definitions,
  filter: Filter,
  roles: readonly Role[],
  marks: DraftMarks,
): Test {
  const { text, kind, risk, access, condition, changedOnly, differencesOnly } = filter;
  const hasAccess = useMemo(
    () => accessTest(definitions, { access, condition, differencesOnly }, roles),
    [definitions, access, condition, differencesOnly, roles],
  );
  return useMemo(() => {
    const hasText = textTest(text);
    return (resource) =>
      (!kind || kindOf(resource) === kind) &&
      (!risk || resource.risk === risk) &&
      hasText(resource) &&
      hasAccess(resource) &&
      (!changedOnly || marks(resource) !== null);
  }, [text, kind, risk, hasAccess, changedOnly, marks]);
}
