// Small matrices with overlapping routes and shared policies, and edits of every field of them.
import fc from "fast-check";
import { InputError } from "../input-error";
import { parseMatrix } from "../matrix/parse";
import { ITEM_SCHEMAS } from "../matrix/schema";

export const ROLE_KEYS = ["guest", "user", "editor", "admin", "extra", "gone"];
export const ROW_KEYS = ["r0", "r1", "r2", "r3", "db:drop", "/a", "GET /a/b", "r7"];
export const OBJECTS = ["db", "post"];
export const ACTIONS = ["drop", "manage"];

const optional = (...values) => fc.constantFrom(undefined, ...values);
const risk = optional("low", "high");
const flag = optional(undefined, undefined, true);
const segment = fc.constantFrom("a", "a", "b", "[id]", ":id", "[...rest]", "[[...rest]]", "*", "(group)");
const path = fc.oneof(
  optional("/"),
  { weight: 3, arbitrary: fc.constantFrom("/a", "/[slug]", "/a/b", "/[...all]") },
  { weight: 3, arbitrary: fc.array(segment, { minLength: 1, maxLength: 3 }).map((parts) => `/${parts.join("/")}`) },
);
const cell = optional("allow", "allow", "deny", ["own"], ["asked"], ["own", "asked"]);
const plain = (shape) => fc.record(shape, { noNullPrototype: true });

/** Values that make rows and roles collide, for the fields that need more than a sample of their type. */
const CHOSEN = {
  scopes: {
    key: fc.constantFrom("org", "project", "team"),
    within: optional("org", "org", "project"),
    attr: optional("record.orgId", "record.parent.id"),
  },
  roles: {
    key: fc.constantFrom(...ROLE_KEYS),
    inherits: fc.subarray(ROLE_KEYS.slice(0, 4), { maxLength: 2 }),
    anonymous: flag,
    default: flag,
    grantsAll: optional(undefined, undefined, undefined, undefined, true),
    risk,
    level: optional(1, 2, 3),
    replaces: optional(undefined, ["gone"], ["extra"]),
  },
  conditions: {
    key: fc.constantFrom("own", "asked", "other"),
    when: optional(...["ownerId", "authorId"].map((name) => ({ attr: `record.${name}`, op: "eq", value: "u1" }))),
  },
  resources: {
    key: fc.constantFrom(...ROW_KEYS),
    kind: optional("page", "page", "api", "api", "api", "action"),
    risk,
    object: optional("db", ...OBJECTS),
    action: optional("drop", ...ACTIONS),
    path,
    scope: optional("org", "project"),
    method: optional("GET", "GET", "POST", "HEAD", "OPTIONS", "get, post", "ANY"),
    cells: fc.oneof(
      plain(Object.fromEntries(ROLE_KEYS.map((key) => [key, cell]))),
      fc.constantFrom({}, { guest: "allow" }),
    ),
  },
};

/** The samples that a field's schema accepts. */
const samplesFor = (schema) =>
  optional(
    ...["One", "Two", 1, 2, true, ["One"], ...(schema.unwrap?.().options ?? [])].filter(
      (value) => schema.safeParse(value).success,
    ),
  );

/** The values of every field of the schema, by list. */
export const FIELDS = Object.fromEntries(
  Object.entries(CHOSEN).map(([list, chosen]) => [
    list,
    Object.fromEntries(
      Object.entries(ITEM_SCHEMAS[list].shape).map(([field, schema]) => [field, chosen[field] ?? samplesFor(schema)]),
    ),
  ]),
);

/** Drops references to what is gone, cycles, second visitors and repeated keys, so that most edits give a matrix. */
function repaired({ scopes = [], roles, conditions, resources }) {
  const firstOfEach = (items, idOf) =>
    items.filter((item, at) => items.findIndex((other) => idOf(other) === idOf(item)) === at);
  const keyOf = ({ key }) => key;
  const live = firstOfEach(roles, keyOf);
  const isLive = (key) => live.some((role) => role.key === key);
  const known = (value) => {
    if (!Array.isArray(value)) return value;
    const keys = value.filter((key) => conditions.some((condition) => condition.key === key));
    return keys.length > 0 ? keys : undefined;
  };
  const knownScope = (key) => scopes.find((scope) => scope.key === key)?.key;
  return {
    format: "rolegrid/1",
    name: "Site",
    scopes: firstOfEach(scopes, keyOf).map((scope) => ({ ...scope, within: knownScope(scope.within) })),
    roles: live.map((role) => ({
      ...role,
      inherits: role.inherits?.filter((key) => isLive(key) && ROLE_KEYS.indexOf(key) < ROLE_KEYS.indexOf(role.key)),
      anonymous: role === live.findLast(({ anonymous }) => anonymous) || undefined,
      replaces: role.replaces?.filter(
        (key) => !isLive(key) && role === live.findLast(({ replaces }) => replaces?.includes(key)),
      ),
    })),
    conditions: firstOfEach(conditions, keyOf),
    resources: firstOfEach(resources, keyOf).map((row) => ({
      ...row,
      scope: knownScope(row.scope),
      cells: Object.fromEntries(
        Object.entries(row.cells).flatMap(([role, value]) => (isLive(role) ? [[role, known(value)]] : [])),
      ),
    })),
  };
}

function matrixFrom(lists) {
  try {
    return parseMatrix(JSON.parse(JSON.stringify(repaired(lists))));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

const item = (list, fixed = {}) =>
  plain({
    ...FIELDS[list],
    ...Object.fromEntries(Object.entries(fixed).map(([field, value]) => [field, fc.constant(value)])),
  });

const nestedScopes = fc.tuple(
  item("scopes", { key: "org", within: undefined }),
  item("scopes", { key: "project", within: "org" }),
);

const sites = plain({
  scopes: fc.oneof({ weight: 2, arbitrary: fc.constant([]) }, nestedScopes),
  roles: fc.tuple(
    item("roles", { key: "guest", anonymous: true, grantsAll: undefined }),
    ...["user", "editor", "admin"].map((key) => item("roles", { key, anonymous: undefined })),
  ),
  conditions: fc.oneof(
    fc.constant([]),
    fc.tuple(item("conditions", { key: "own" }), item("conditions", { key: "asked" })),
  ),
  resources: fc.array(item("resources"), { minLength: 2, maxLength: 7 }),
})
  .map(matrixFrom)
  .filter(Boolean);

/** These decide which rows answer a check, so they are edited more often. */
const OFTEN = ["kind", "path", "method", "object", "action", "inherits", "replaces"];

const edits = fc.oneof(
  ...Object.entries(FIELDS).flatMap(([name, fields]) => {
    const [list, at] = [fc.constant(name), fc.nat({ max: 100 })];
    const weight = name === "resources" ? 5 : 1;
    return [
      ...Object.entries(fields).map(([field, value]) => ({
        weight: OFTEN.includes(field) ? 4 : 1,
        arbitrary: plain({ list, at, set: plain({ [field]: value }) }),
      })),
      { weight, arbitrary: plain({ list, add: item(name) }) },
      { weight, arbitrary: plain({ list, remove: at }) },
      plain({ list, reverse: fc.constant(true) }),
    ];
  }),
);

function editedList(items, { at, set, add, remove }) {
  if (set) return items.map((old, position) => (position === at % items.length ? { ...old, ...set } : old));
  if (add) return [...items, add];
  return remove === undefined ? items.toReversed() : items.filter((_, position) => position !== remove % items.length);
}

const withEdit = (lists, edit) => ({ ...lists, [edit.list]: editedList(lists[edit.list], edit) });

/** Few paths, methods and grants, so that rows collide: the cases that the wider choice above seldom hits. */
const collidingRow = (key) =>
  plain({
    key: fc.constant(key),
    kind: fc.constant("api"),
    path: fc.constantFrom("/a", "/a", "/[slug]", "/a/[[...rest]]", "/[id]/b", "/[...all]"),
    method: optional("GET", "GET", "OPTIONS"),
    object: fc.constant("db"),
    action: optional("drop", "drop"),
    cells: fc.constantFrom({}, { guest: "allow" }, { guest: "allow" }, { user: "allow" }, { editor: "allow" }),
  });
const collidingSites = fc
  .tuple(...ROW_KEYS.slice(0, 4).map(collidingRow))
  .map((resources) => ({
    scopes: [],
    roles: [{ key: "guest", anonymous: true }, { key: "user", default: true }, { key: "editor" }],
    conditions: [],
    resources,
  }))
  .map(matrixFrom)
  .filter(Boolean);
const collidingEdits = fc
  .tuple(fc.nat({ max: 3 }), fc.constantFrom("path", "method", "action", "remove"), collidingRow("r7"))
  .map(([at, field, row]) => ({
    list: "resources",
    ...(field === "remove" ? { remove: at } : { at, set: { [field]: row[field] } }),
  }));

/** Rows that differ in little but their scope, so that only someone with a scoped role can tell them apart. */
const scopedRow = (key) =>
  plain({
    key: fc.constant(key),
    kind: fc.constant("api"),
    path: fc.constantFrom("/a", "/[slug]", "/[id]/b", "/[...all]"),
    object: fc.constant("db"),
    action: optional("drop", "drop"),
    scope: optional("org", "project"),
    cells: fc.constantFrom({ user: "allow", admin: "allow" }, { user: "allow", admin: "allow" }, { editor: "allow" }),
  });
const scopedSites = plain({
  scopes: nestedScopes,
  roles: fc.constant([{ key: "guest" }, { key: "user", level: 1 }, { key: "editor" }, { key: "admin", level: 2 }]),
  conditions: fc.constant([]),
  resources: fc.tuple(...ROW_KEYS.slice(0, 3).map(scopedRow)),
})
  .map(matrixFrom)
  .filter(Boolean);
const scopedEdits = fc.oneof(
  fc
    .tuple(fc.nat({ max: 2 }), fc.constantFrom("scope", "path", "action", "action"), scopedRow("r7"))
    .map(([at, field, row]) => ({ list: "resources", at, set: { [field]: row[field] } })),
  edits.filter(({ list }) => list === "scopes"),
);

/** Usually a single edit, because a second edit that is reported could hide that the first one was missed. */
export const editedSites = fc
  .oneof(
    fc.tuple(sites, fc.oneof({ weight: 4, arbitrary: fc.tuple(edits) }, fc.tuple(edits, edits))),
    fc.tuple(collidingSites, fc.tuple(collidingEdits)),
    fc.tuple(scopedSites, fc.tuple(scopedEdits)),
  )
  .map(([before, steps]) => ({
    before,
    after: matrixFrom(steps.reduce(withEdit, before)),
  }))
  .filter(({ before, after }) => after && JSON.stringify(before) !== JSON.stringify(after));
