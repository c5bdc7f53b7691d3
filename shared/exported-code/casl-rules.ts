import { buildMongoQueryMatcher, createMongoAbility, type MongoAbility, type MongoQuery } from "@casl/ability";
import { type Context, explain, type Permission, type User } from "./permissions.js";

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

/** Where the ability is for, and the time by which assignments have ended. */
type Place = Pick<Context, "scope" | "request">;

// #region scopes
import { scopeIdsOf, scopesOf } from "./permissions.js";

/** Limits a rule to the records of one place. Gives nothing if an id is missing or CASL cannot read its field. */
function limitTo(place: Place, permission: Permission, rule: Rule): Rule[] {
  const ids = new Map<string, string | undefined>(Object.entries(scopeIdsOf(place)));
  const conditions: Record<string, { $in?: unknown[] }> = { ...(rule.conditions as object) };
  for (const scope of scopesOf(permission)) {
    const [field, id] = [SCOPE_FIELDS.get(scope), ids.get(scope)];
    if (field === undefined || id === undefined) return [];
    // Ids compare as text, so the record may hold "7" as a number.
    const forms = Number.isFinite(Number(id)) && String(Number(id)) === id ? [id, Number(id)] : [id];
    const own = conditions[field];
    conditions[field] = { $in: own ? forms.filter((form) => own.$in?.includes(form)) : forms };
  }
  return [{ ...rule, conditions: conditions as MongoQuery }];
}
// #endregion

// #region scope-fields
/** The field of a record that holds each scope's id. */
const SCOPE_FIELDS = new Map<string, string>([["org", "orgId"]]);
// #endregion

/** The user's rules as plain data. Null is a visitor. Scoped roles count only at `place.scope`. */
export function rulesFor<Subject extends User>(user: Subject | null, place: Place = {}): Rule[] {
  const read = (attribute: string): unknown => (user ? Reflect.get(user, attribute) : undefined);
  return [...NAMES].flatMap(([permission, [action, subject]]): Rule[] => {
    const rulesAt = (context: Place): Rule[] => {
      const { access, conditions } = explain(user, permission as Permission, context);
      if (access === "allow") return [{ action, subject }];
      const queries = conditions.flatMap(({ key }) => QUERIES.get(key)?.(read) ?? []);
      return queries.map((query) => ({ action, subject, conditions: query }));
    };
    const rules = rulesAt({ request: place.request });
    // #region scoped-rules
    if (scopesOf(permission as Permission).length > 0)
      rules.push(...rulesAt(place).flatMap((rule) => limitTo(place, permission as Permission, rule)));
    // #endregion
    return rules;
  });
}

/** CASL's own $in also looks inside a list. In the matrix, a list does not equal one of its items. */
const conditionsMatcher = buildMongoQueryMatcher(
  {},
  { in: ({ field, value }, record, { get }) => (value as unknown[]).includes(scalarOf(get(record, field))) },
);

/** Always pass a record to the ability's can(). Without one, CASL ignores conditions and allows. */
export function abilityFor<Subject extends User>(user: Subject | null, place?: Place): MongoAbility {
  return createMongoAbility(rulesFor(user, place), { conditionsMatcher });
}
