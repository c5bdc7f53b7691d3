// Random matrices with scopes, and the users, members and checks that go with them. Few ids, so that they often meet.
import fc from "fast-check";
import { matrices, matrixPairs } from "./arbitraries";

export const NOW = "2026-06-01T00:00:00Z";
const IDS = ["acme", "7", "__proto__"];
const PLACES = [[], ["org"], ["org"], ["org", "project"], ["org", "project"], ["org", "project", "it's"], ["world"]];

const plain = (shape, requiredKeys = Object.keys(shape)) => fc.record(shape, { requiredKeys, noNullPrototype: true });
const mostly = (usual, odd) => fc.oneof({ weight: 7, arbitrary: usual }, odd);

const scopeLists = fc
  .tuple(fc.boolean(), fc.boolean(), fc.boolean())
  .map(([org, project, innermost]) => [
    { key: "org", ...(org && { overrides: true }) },
    { key: "project", within: "org", attr: "record.project.id", ...(project && { overrides: true }) },
    { key: "it's", within: "project", ...(innermost && { overrides: true }) },
    { key: "world" },
  ]);

/** The matrix with scopes, with most of its resources in one, and with some roles that manage their peers. */
export function withScopes(matrix) {
  const scope = fc.constantFrom(...PLACES).map((keys) => keys.at(-1));
  const each = (items, arbitrary) => fc.tuple(...items.map(() => arbitrary));
  return fc
    .tuple(scopeLists, each(matrix.resources, scope), each(matrix.roles, fc.boolean()))
    .map(([scopes, rowScopes, peers]) => ({
      ...matrix,
      scopes,
      roles: matrix.roles.map((role, at) => (peers[at] ? { ...role, managesPeers: true } : role)),
      resources: matrix.resources.map((row, at) => (rowScopes[at] ? { ...row, scope: rowScopes[at] } : row)),
    }));
}

export const scopedMatrices = matrices.chain(withScopes);

const textIds = fc.oneof({ weight: 3, arbitrary: fc.constant("acme") }, fc.constantFrom(...IDS));
const placesWith = (keyLists, ids) =>
  fc
    .constantFrom(...keyLists)
    .chain((keys) => fc.tuple(...keys.map((key) => fc.tuple(fc.constant(key), ids))))
    .map(Object.fromEntries);
const ends = fc.constantFrom("2026-01-01T00:00:00Z", NOW, "2999-01-01T00:00:00Z");
const heldKeys = (...sides) =>
  fc.constantFrom(
    "unknown",
    ...sides.flatMap(({ roles }) => roles.flatMap(({ key, replaces = [] }) => [key, key, ...replaces])),
  );

/** Well-formed, as a member load gives them. */
export function assignmentsFor(...sides) {
  const fields = { role: heldKeys(...sides), scope: placesWith(PLACES, textIds) };
  return fc.array(fc.oneof({ weight: 3, arbitrary: plain(fields) }, plain({ ...fields, until: ends })), {
    maxLength: 5,
  });
}

const anyIds = mostly(textIds, fc.constantFrom(7, 7n, "", null, true));

/** As an application may pass them: also with ids of other types, malformed scopes and unreadable times. */
export function scopedUsersFor(matrix) {
  const scope = fc.oneof(
    placesWith([...PLACES, ["project"], ["org", "world"]], anyIds),
    fc.constantFrom(null, undefined, [], "acme"),
  );
  const odd = plain({ role: heldKeys(matrix), scope, until: fc.constantFrom(undefined, "soon", "2999-01-01", null) });
  return plain({
    roles: fc.array(heldKeys(matrix), { maxLength: 1 }),
    scopedRoles: fc.tuple(assignmentsFor(matrix), fc.array(odd, { maxLength: 2 })).map((lists) => lists.flat()),
  });
}

/** The ids come from `scope`, from the record, or from both, which may disagree. */
export const scopedContexts = fc
  .tuple(
    placesWith([...PLACES, ["org", "project", "it's", "world"]], anyIds),
    placesWith([[], ...PLACES], anyIds),
    mostly(fc.constant(NOW), fc.constant("soon")),
  )
  .map(([scope, { org, project, "it's": innermost, world }, time]) => ({
    scope,
    record: { orgId: org, project: { id: project }, "it'sId": innermost, worldId: world },
    request: { time },
  }));

/** Like `matrixPairs`. The second matrix has the scopes of the first, or others. */
export const scopedMatrixPairs = matrixPairs.chain(({ before, after, members }) =>
  fc
    .tuple(
      withScopes(before),
      withScopes(after),
      fc.boolean(),
      fc.tuple(...members.map(() => assignmentsFor(before, after))),
    )
    .map(([old, current, keepsScopes, assignments]) => {
      const asBefore = (row) => {
        const { scope: _, ...global } = row;
        const scope = (old.resources.find(({ key }) => key === row.key) ?? row).scope;
        return scope ? { ...global, scope } : global;
      };
      return {
        before: old,
        after: keepsScopes ? { ...current, scopes: old.scopes, resources: current.resources.map(asBefore) } : current,
        members: members.map(({ id, roles }, at) => ({
          id,
          roles: roles.slice(0, 1),
          ...(assignments[at].length > 0 && { scopedRoles: assignments[at] }),
        })),
      };
    }),
);
