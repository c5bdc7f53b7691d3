import { applyEdits } from "@rolegrid/shared/edits/apply-edits";
import { addItem, setCell, updateItem } from "@rolegrid/shared/edits/edit";
import { removeRole } from "@rolegrid/shared/edits/remove";
import { InputError } from "@rolegrid/shared/input-error";
import { parseMatrixFile } from "@rolegrid/shared/matrix/parse";
import { writeMatrixFile } from "@rolegrid/shared/matrix/write";
import { mergeMatrices } from "@rolegrid/shared/merge/merge";
import { check } from "@rolegrid/shared/testing/arbitraries";
import { ACTIONS, editedSites, FIELDS, OBJECTS, ROLE_KEYS, ROW_KEYS } from "@rolegrid/shared/testing/edited-sites";
import { runExports } from "@rolegrid/shared/testing/exported";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { effectOf } from "./effect";

const hashOf = (before, after) => effectOf(before, after, [{ id: 1, roles: ["user", "editor"], size: 2 }]).hash;

describe("the hash of an effect", () => {
  const EMPTY = {
    roles: { name: "", description: "", useCases: [], inherits: [], default: false, grantsAll: false, replaces: [] },
    conditions: { name: "", description: "", when: undefined },
    resources: { name: "", group: "", object: "", action: "" },
    rules: { description: "", exceptions: [], select: { groups: [] } },
  };
  const reversed = (value) => {
    if (Array.isArray(value)) return value.map(reversed);
    if (typeof value !== "object") return value;
    return Object.fromEntries(
      Object.entries(value)
        .reverse()
        .map(([key, inner]) => [key, reversed(inner)]),
    );
  };
  const repeated = (cells) =>
    Object.fromEntries(
      Object.entries(cells).map(([role, cell]) => [role, Array.isArray(cell) ? [...cell.toReversed(), ...cell] : cell]),
    );

  /** The same matrix as edits can leave it in memory. */
  function inMemory(matrix) {
    const lists = Object.entries(EMPTY).map(([list, empty]) => [
      list,
      matrix[list].map((item) => reversed({ ...empty, ...item, ...(item.cells && { cells: repeated(item.cells) }) })),
    ]);
    return { description: "", ...matrix, ...Object.fromEntries(lists) };
  }
  const withRule = (matrix, key) => ({ ...matrix, rules: [{ key, type: "never", roles: [], resources: [] }] });

  it("is the same for a matrix in memory and for that matrix read from storage", () =>
    check(
      fc.property(editedSites, fc.constantFrom("a", "b"), fc.constantFrom("Site", "Renamed"), (sides, rule, name) => {
        const [before, after] = [withRule(sides.before, "a"), withRule({ ...sides.after, name }, rule)].map(inMemory);
        const stored = (matrix) => parseMatrixFile(writeMatrixFile(matrix));
        const hashes = [before, stored(before)].flatMap((old) => [hashOf(old, after), hashOf(old, stored(after))]);
        expect(new Set(hashes).size).toBe(1);
      }),
      200,
    ));

  it("tells apart the empty values that a condition compares with", () => {
    const before = parseMatrixFile('{ "format": "rolegrid/1", "name": "Site", "roles": [], "resources": [] }');
    const hashes = ["", false, null, 0, []].map((value) =>
      hashOf(before, { ...before, conditions: [{ key: "c", when: { attr: "user.id", op: "ne", value } }] }),
    );
    expect(new Set(hashes).size).toBe(hashes.length);
  });

  it("does not depend on an empty description in a merge", () => {
    const base = parseMatrixFile('{ "format": "rolegrid/1", "name": "Site", "roles": [], "resources": [] }');
    expect(mergeMatrices(base, { ...base, description: "" }, { ...base, description: "Ours" }).conflicts).toEqual([]);
  });
});

const CONTEXTS = [{}, { record: { ownerId: "u1" } }, { record: { authorId: "u1" } }, { conditions: { own: true } }];
const pathsOf = (depth) =>
  depth === 0 ? [""] : pathsOf(depth - 1).flatMap((path) => ["a", "b", "x"].map((segment) => `${path}/${segment}`));
const REQUESTS = ["/", ...[1, 2, 3].flatMap(pathsOf)].flatMap((path) =>
  ["GET", "HEAD", "POST", "PUT"].map((method) => [method, path]),
);

/** The questions to which the matrix's exports say yes, for a visitor, a new user and the holder of each role key. */
function grantedBy(matrix) {
  const { can, policies, hasRole, canManageRole, matchRequest } = runExports(matrix);
  const matches = REQUESTS.map((request) => [request, matchRequest(...request)]);
  const newUser = { roles: matrix.roles.filter((role) => role.default).map(({ key }) => key) };
  const granted = new Set();
  for (const [name, user] of [
    ["visitor", null],
    ["new", newUser],
    ...ROLE_KEYS.map((key) => [key, { roles: [key] }]),
  ]) {
    const note = (isGranted, ...question) => isGranted && granted.add([...question, name].join(" "));
    for (const key of ROLE_KEYS) {
      note(hasRole(user, key), "hasRole", key);
      note(canManageRole(user, key), "canManageRole", key);
    }
    for (const [at, context] of CONTEXTS.entries()) {
      const allowed = new Set(ROW_KEYS.filter((key) => can(user, key, context)));
      for (const key of allowed) note(true, "can", key, at);
      for (const object of OBJECTS)
        for (const action of ACTIONS)
          note(policies[object]?.[action]?.(user, context.record, context), "policies", object, action, at);
      for (const [request, { routes, isUnlisted, isRefused }] of matches)
        note(
          !isUnlisted && !isRefused && routes.every(({ permission }) => allowed.has(permission)),
          "proxy",
          request,
          at,
        );
    }
  }
  return granted;
}

function changedAnswers(before, after) {
  const [old, current] = [before, after].map(grantedBy);
  const onlyIn = (some, others, sign) => [...some].filter((one) => !others.has(one)).map((one) => `${sign} ${one}`);
  return [...onlyIn(old, current, "-"), ...onlyIn(current, old, "+")].sort();
}

function listEdits(matrix) {
  const keyIn = (list) => fc.constantFrom(...matrix[list].map(({ key }) => key));
  const update = (list, fields) =>
    fc
      .tuple(
        keyIn(list),
        fc.oneof(...fields.map((field) => FIELDS[list][field].map((value) => ({ [field]: value ?? null })))),
      )
      .map(([key, values]) => [updateItem(list, key, values)]);
  const add = (list) => fc.record(FIELDS[list]).map((item) => JSON.parse(JSON.stringify(item)));
  const cell = fc.constantFrom("allow", "allow", "deny", null, ["own"]);
  const cellEdit = fc.tuple(keyIn("resources"), keyIn("roles"), cell).map((args) => [setCell(...args)]);
  return fc.oneof(
    { weight: 3, arbitrary: cellEdit },
    { weight: 2, arbitrary: update("roles", ["inherits", "anonymous", "default", "grantsAll", "level", "replaces"]) },
    { weight: 2, arbitrary: update("resources", ["kind", "path", "method", "object", "action"]) },
    ...(matrix.conditions.length > 0 ? [update("conditions", ["when"])] : []),
    add("resources").map((row) => [addItem("resources", { ...row, cells: { guest: "allow" } })]),
    add("roles").map((role) => [addItem("roles", { ...role, key: "extra" })]),
    keyIn("resources").map((key) => [{ type: "remove", list: "resources", key }]),
    fc
      .tuple(keyIn("roles"), keyIn("roles"))
      .map(([key, membersTo]) => removeRole(matrix, key, key === membersTo ? {} : { membersTo })),
  );
}

function applied(matrix, edits) {
  try {
    return applyEdits(matrix, edits);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

it("keeps its hash through another version only if it changes the exports' answers in the same way", () => {
  const twoDrafts = editedSites.chain(({ before }) =>
    fc.tuple(fc.constant(before), listEdits(before), listEdits(before)),
  );
  const seen = { same: 0, other: 0 };
  check(
    fc.property(twoDrafts, ([base, ...edits]) => {
      const [draft, newest] = edits.map((some) => applied(base, some));
      const merge = draft && newest && mergeMatrices(base, draft, newest);
      fc.pre(merge?.conflicts.length === 0);
      const isSame = hashOf(base, draft) === hashOf(newest, merge.matrix);
      seen[isSame ? "same" : "other"]++;
      if (isSame) expect(changedAnswers(newest, merge.matrix)).toEqual(changedAnswers(base, draft));
    }),
    200,
  );
  // A hash that never or always changed would prove nothing.
  expect(Math.min(seen.same, seen.other)).toBeGreaterThan(20);
});
