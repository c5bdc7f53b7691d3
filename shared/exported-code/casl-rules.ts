import { buildMongoQueryMatcher, createMongoAbility, type MongoAbility, type MongoQuery } from "@casl/ability";
import { explain, type Permission, type User } from "./permissions.js";

export interface Rule {
  action: string;
  subject: string;
  conditions?: MongoQuery;
}

type Queries = (read: (attribute: string) => unknown) => MongoQuery[];

/** CASL's action and subject for each permission. */
// #region names
export const NAMES = new Map<string, [action: string, subject: string]>([
  ["post:edit", ["edit", "post"]],
  ["/posts", ["access", "/posts"]],
]);
// #endregion

// #region scalar-of
import { scalarOf } from "./parts/scalar-of.js";
// #endregion

// #region one-of
/** Builds an $in query without missing values or a user's empty id, so that two missing ids never match. */
function oneOf(values: unknown, dropped?: ""): { $in: unknown[] } {
  const scalars = Array.isArray(values) ? values.map(scalarOf) : [];
  return { $in: scalars.filter((value) => value !== undefined && value !== dropped) };
}
// #endregion

// #region queries
const QUERIES = new Map<string, Queries>([["own", (read) => [{ ownerId: oneOf([read("id")], "") }]]]);
// #endregion

/** The user's rules as plain data. Null is a visitor. */
export function rulesFor<Subject extends User>(user: Subject | null): Rule[] {
  const read = (attribute: string): unknown => (user ? Reflect.get(user, attribute) : undefined);
  return [...NAMES].flatMap(([permission, [action, subject]]): Rule[] => {
    const { access, conditions } = explain(user, permission as Permission);
    if (access === "allow") return [{ action, subject }];
    const queries = conditions.flatMap(({ key }) => QUERIES.get(key)?.(read) ?? []);
    return queries.map((query) => ({ action, subject, conditions: query }));
  });
}

/** CASL's own $in also looks inside a list. In the matrix, a list does not equal one of its items. */
const conditionsMatcher = buildMongoQueryMatcher(
  {},
  { in: ({ field, value }, record, { get }) => (value as unknown[]).includes(scalarOf(get(record, field))) },
);

/** Always pass a record to the ability's can(). Without one, CASL ignores conditions and allows. */
export function abilityFor<Subject extends User>(user: Subject | null): MongoAbility {
  return createMongoAbility(rulesFor(user), { conditionsMatcher });
}
