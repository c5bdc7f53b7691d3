import { reachedFrom } from "../access/hierarchy";
import { resolverOf } from "../access/resolver";
import { ensure, groupBy } from "../collections";
import { nameOf } from "../matrix/lookup";
import type { Matrix, Resource, Role } from "../matrix/schema";
import { isShown, wordsOf } from "./meaning";
import { parsedNameOf, type Restriction, restrictionsOf } from "./name-restrictions";

/** A row whose name limits it to some records, and the roles that have it for every record. */
export interface UnrestrictedAllow {
  resource: Resource;
  restrictions: Restriction[];
  roles: Role[];
}

const ADMIN = /^(super ?|system |sys ?|site |global )?(admin|administrator)s?$|^(super ?user|root)$/;

/** Whether one row does for every record what the other does for some: "Delete any world", "Delete own world". */
function covers(broader: Resource, restricted: Resource): boolean {
  const [wide, narrow] = [parsedNameOf(broader), parsedNameOf(restricted)];
  const hasVerbs = wide.verbs.includes("manage") || narrow.verbs.every((verb) => wide.verbs.includes(verb));
  const hasNouns = narrow.nouns.every((noun) => wide.nouns.includes(noun));
  return hasVerbs && hasNouns && (wide.isBroad || [0, wide.nouns.length].includes(narrow.nouns.length));
}

function broaderRowFinder(resources: readonly Resource[]): (restricted: Resource) => Resource[] {
  const unrestricted = resources.filter((row) => parsedNameOf(row).restrictions.length === 0);
  const byGroup = groupBy(unrestricted, ({ group }) => group);
  const byNoun = new Map<string, Resource[]>();
  for (const row of unrestricted) for (const noun of parsedNameOf(row).nouns) ensure(byNoun, noun, () => []).push(row);
  return (restricted) => {
    const { nouns } = parsedNameOf(restricted);
    // A name without a noun, such as "edit:own", gets it from its group.
    const [candidates = byGroup.get(restricted.group) ?? []] = nouns
      .map((noun) => byNoun.get(noun) ?? [])
      .sort((a, b) => a.length - b.length);
    const rows = candidates.filter((row) => isShown(row) === isShown(restricted) && covers(row, restricted));
    if (nouns.length === 0 && rows.length > 1) return rows.filter((row) => parsedNameOf(row).nouns.length === 0);
    // If a row such as "Read any world" exists, it decides who may read every record, and a vaguer "List worlds" does
    // not.
    const explicit = rows.filter((row) => parsedNameOf(row).isBroad);
    return explicit.length > 0 ? explicit : rows;
  };
}

/**
 * Leaves out a role that a broader row allows the same on any record. If there is no broader row, it leaves out
 * administrators.
 */
export function unrestrictedAllows(matrix: Matrix): UnrestrictedAllow[] {
  const restricted = matrix.resources.filter((row) => restrictionsOf(row).length > 0);
  if (restricted.length === 0) return [];
  const resolver = resolverOf(matrix);
  const broaderRowsOf = broaderRowFinder(matrix.resources);
  const admins = reachedFrom(
    matrix.roles.flatMap((role, at) => (role.grantsAll || ADMIN.test(wordsOf(nameOf(role)).join(" ")) ? at : [])),
    resolver.hierarchy.children,
  );
  const allows = (resource: Resource, at: number): boolean =>
    resolver.accessAt(resolver.rowOf(resource), at) === "allow";
  return restricted.flatMap((resource) => {
    const broader = broaderRowsOf(resource);
    const mayHaveAny = (at: number): boolean =>
      broader.length > 0 ? broader.some((row) => allows(row, at)) : admins.has(at);
    const roles = matrix.roles.filter((_, at) => allows(resource, at) && !mayHaveAny(at));
    return roles.length > 0 ? { resource, restrictions: restrictionsOf(resource), roles } : [];
  });
}
