import { reachedFrom } from "../access/hierarchy";
import { resolverOf } from "../access/resolver";
import { ensure } from "../collections";
import { nameOf } from "../matrix/lookup";
import type { Matrix, Resource, Role } from "../matrix/schema";
import { wordsOf } from "./meaning";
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
  // Rows without a noun, such as "Delete own", get it from their group.
  const isSameKind = narrow.nouns.length > 0 || (wide.nouns.length === 0 && broader.group === restricted.group);
  return hasVerbs && hasNouns && isSameKind && (wide.isBroad || wide.nouns.length === narrow.nouns.length);
}

function broaderRowFinder(resources: readonly Resource[]): (restricted: Resource) => Resource[] {
  const byNoun = new Map<string, Resource[]>();
  const indexOf = (row: Resource): string[] => {
    const { nouns } = parsedNameOf(row);
    return nouns.length > 0 ? nouns : [`group ${row.group}`];
  };
  for (const row of resources.filter((one) => parsedNameOf(one).restrictions.length === 0))
    for (const noun of indexOf(row)) ensure(byNoun, noun, () => []).push(row);
  return (restricted) => {
    const [fewest = []] = indexOf(restricted)
      .map((noun) => byNoun.get(noun) ?? [])
      .sort((a, b) => a.length - b.length);
    return fewest.filter((row) => covers(row, restricted));
  };
}

/** A role that may do the same to any record is left out. Where no row says who may, an administrator is. */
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
