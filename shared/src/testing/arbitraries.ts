import fc from "fast-check";
import { parseMatrix } from "../matrix/parse";
import { KINDS } from "../matrix/schema";
import { DAYS, OPERATORS } from "../matrix/when";

export const AWKWARD_KEYS = [
  "admin",
  "Admin",
  "constructor",
  "__proto__",
  "toString",
  "it's",
  "管理者",
  "42",
  "7",
  'say "hi"',
  "a|b",
  "`tick`",
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it must survive generated template literals
  "${x}",
  "*/ end",
  "-- rest",
  "back\\slash\\",
  "<img src=x>",
  "=1+1",
  "$$",
  "a;b,c",
  "🔒",
];

/** Seeded, so that a failure can be repeated. */
export function check(property, numRuns = 300) {
  return fc.assert(property, { seed: 20261217, numRuns });
}

const ATTRIBUTES = [
  "user.id",
  "user.teamId",
  "record.ownerId",
  "record.tags",
  "record.size",
  "record.a.b",
  "request.country",
];
const scalar = fc.constantFrom("u1", "u2", "1", "", 1, 2, 0, true, false, null);
const value = fc.oneof({ weight: 3, arbitrary: scalar }, fc.array(scalar, { maxLength: 3 }));
const attribute = fc.constantFrom(...ATTRIBUTES);
const op = fc.constantFrom(...OPERATORS);
const clock = fc.constantFrom("00:00", "06:00", "09:00", "17:30", "22:00");
const plain = (shape, options = {}) => fc.record(shape, { noNullPrototype: true, ...options });

const { when } = fc.letrec((tie) => ({
  when: fc.oneof(
    { maxDepth: 3 },
    plain({ attr: attribute, op, value }),
    plain({ attr: attribute, op, ref: attribute }),
    plain({
      hours: plain({
        days: fc.subarray([...DAYS], { minLength: 1 }),
        from: clock,
        to: clock,
        timeZone: fc.constantFrom("UTC", "Europe/Berlin", "Asia/Kolkata", "Pacific/Auckland"),
      }),
    }),
    plain({ all: fc.array(tie("when"), { minLength: 1, maxLength: 2 }) }),
    plain({ any: fc.array(tie("when"), { minLength: 1, maxLength: 2 }) }),
  ),
}));

const some = (shape) => plain(shape, { requiredKeys: [] });

/** Attributes for `user`, and the rest of a check's context. It always has a time, so that answers can be compared. */
export const facts = plain({
  user: some({ id: scalar.filter((id) => typeof id === "string" || typeof id === "number"), teamId: value }),
  record: some({ ownerId: value, tags: value, size: value, a: fc.oneof(scalar, some({ b: value })) }),
  request: plain(
    {
      country: value,
      time: fc.oneof(
        {
          weight: 4,
          arbitrary: fc
            .integer({ min: 0, max: 24 * 400 })
            .map((hour) => new Date(Date.UTC(2026, 0, 1, hour)).toISOString()),
        },
        fc.constantFrom("2026-03-02T10:00:00+05:30", "2026-03-02T10:00:00", "2026-02-30T10:00:00Z", "soon", 5, null),
      ),
    },
    { requiredKeys: ["time"] },
  ),
  conditions: fc.subarray(AWKWARD_KEYS).map((keys) => Object.fromEntries(keys.map((key, at) => [key, at % 3 > 0]))),
});

const keysFrom = (pool, maxLength, minLength = 0) =>
  fc.shuffledSubarray(pool, {
    minLength: Math.min(minLength, pool.length),
    maxLength: Math.min(maxLength, pool.length),
  });
const rarely = (arbitrary) => fc.oneof({ weight: 4, arbitrary: fc.constant(undefined) }, arbitrary);

function roleList(keys, spareKeys) {
  const roles = keys.map((key, position) =>
    plain({
      key: fc.constant(key),
      name: rarely(fc.constantFrom(...AWKWARD_KEYS, "two\nlines")),
      // Only earlier roles are parents, so there are diamonds but no cycles.
      inherits: keysFrom(keys.slice(0, position), 3),
      grantsAll: rarely(rarely(fc.constant(true))),
      default: rarely(fc.constant(true)),
      level: rarely(fc.integer({ min: 0, max: 3 })),
    }),
  );
  const owner = fc.nat({ max: keys.length * 2 });
  return fc
    .tuple(fc.tuple(...roles), owner, fc.tuple(...spareKeys.slice(0, 3).map(() => owner)))
    .map(([list, anonymous, owners]) =>
      list.map((role, position) => ({
        ...role,
        anonymous: position === anonymous,
        replaces: spareKeys.filter((_, spare) => owners[spare] === position),
      })),
    )
    .chain((list) => fc.shuffledSubarray(list, { minLength: list.length }));
}

function resourceList(keys, roleKeys, conditionKeys) {
  const cell = fc.oneof(
    fc.constantFrom("allow", "deny"),
    ...(conditionKeys.length > 0 ? [keysFrom(conditionKeys, 2, 1)] : []),
  );
  const cells = keysFrom(roleKeys, 4).chain((roles) =>
    fc.tuple(...roles.map((role) => fc.tuple(fc.constant(role), cell))),
  );
  return fc.tuple(
    ...keys.map((key) =>
      plain({
        key: fc.constant(key),
        name: rarely(fc.constantFrom(...AWKWARD_KEYS, "two\nlines")),
        kind: rarely(fc.constantFrom(...KINDS)),
        group: rarely(fc.constantFrom(...AWKWARD_KEYS)),
        cells: cells.map(Object.fromEntries),
      }),
    ),
  );
}

function matrixFrom(pool, whens) {
  return fc
    .tuple(keysFrom(pool, 7, 1), keysFrom(pool, 5, 1), keysFrom(pool.slice(0, 4), 4))
    .chain(([roleKeys, resourceKeys, conditionKeys]) =>
      plain({
        format: fc.constant("rolegrid/1"),
        name: fc.constantFrom(...pool),
        roles: roleList(
          roleKeys,
          pool.filter((key) => !roleKeys.includes(key)),
        ),
        conditions: fc.tuple(
          ...conditionKeys.map((key) => plain({ key: fc.constant(key), when: fc.option(whens, { nil: undefined }) })),
        ),
        resources: resourceList(resourceKeys, roleKeys, conditionKeys),
      }).map((value) => parseMatrix(JSON.parse(JSON.stringify(value)))),
    );
}

const pools = keysFrom(AWKWARD_KEYS, 8, 8);

export const matrices = pools.chain((pool) => matrixFrom(pool, when));

/**
 * Two matrices over the same few keys, and people who hold those keys. Between the two, roles are removed, replaced
 * and re-parented and conditions are redefined; or else only some rows differ, as in most drafts.
 */
export const matrixPairs = fc.tuple(pools, fc.array(when, { minLength: 2, maxLength: 2 })).chain(([pool, whens]) => {
  const matrix = matrixFrom(pool, fc.constantFrom(...whens));
  const people = fc
    .array(keysFrom(pool, 3), { maxLength: 12 })
    .map((lists) => lists.map((roles, at) => ({ id: `m${at}`, roles })));
  const editedRows = (before) =>
    resourceList(
      before.resources.map(({ key }) => key),
      before.roles.map(({ key }) => key),
      before.conditions.map(({ key }) => key),
    ).map((rows) => ({ ...before, resources: rows.map((row, at) => (at % 2 ? before.resources[at] : row)) }));
  return matrix.chain((before) =>
    plain({ before: fc.constant(before), after: fc.oneof(matrix, editedRows(before)), members: people }),
  );
});

/** A base and two matrices over the same few keys, to merge. */
export const matrixTriples = fc.tuple(pools, when).chain(([pool, test]) => {
  const matrix = matrixFrom(pool, fc.constant(test));
  return fc.tuple(matrix, matrix, matrix);
});
