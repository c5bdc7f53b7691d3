import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { applyEdits } from "../edits/apply-edits";
import { setCell, updateItem } from "../edits/edit";
import { removeRole } from "../edits/remove";
import { groupByRoles } from "../members/member";
import { check, matrixPairs } from "../testing/arbitraries";
import { matrixOf } from "../testing/matrices";
import { cellChanges, personChanges } from "../testing/reference";
import { cohortsOf } from "./cohorts";
import { compareMatrices, compareRoleSets, directionsOf, opensToPublic } from "./compare";
import { impactOf } from "./impact";

const compareWith = (matrix, ...edits) => compareMatrices(matrix, applyEdits(matrix, edits.flat()));

describe("a change", () => {
  it.each([
    ["allow", "deny", "lost"],
    [["own"], "deny", "lost"],
    ["allow", ["own"], "narrowed"],
    [["own", "invited"], ["own"], "narrowed"],
    ["deny", ["own"], "gained"],
    [["own"], "allow", "widened"],
    [["own"], ["own", "invited"], "widened"],
    [["own"], ["invited"], "altered"],
  ])("from %j to %j is %s", (before, after, change) => {
    const { cells } = compareWith(matrixOf({ user: {} }, { edit: { user: before } }), setCell("edit", "user", after));
    expect(cells).toMatchObject([{ role: "user", resource: "edit", change }]);
  });

  it("counts a redefined condition as another one, and a renamed one as the same", () => {
    const matrix = matrixOf({ user: {} }, { edit: { user: ["own"] } });
    const redefined = updateItem("conditions", "own", { when: { attr: "record.authorId", op: "eq", ref: "user.id" } });
    expect(compareWith(matrix, redefined).cells).toMatchObject([
      { before: ["own"], after: ["own"], change: "altered" },
    ]);
    expect(directionsOf(compareWith(matrix, updateItem("conditions", "own", { name: "Mine" })))).toEqual({
      loss: false,
      gain: false,
    });
  });

  it("shows a moved anonymous or default flag, though no cell changes", () => {
    const matrix = matrixOf({ user: { default: true } }, { read: { user: "allow" } });
    const comparison = compareWith(matrix, updateItem("roles", "user", { anonymous: true, default: null }));
    expect(comparison).toMatchObject({ cells: [], visitor: [{ change: "gained" }], newUser: [{ change: "lost" }] });
    expect(directionsOf(comparison)).toEqual({ loss: true, gain: true });
  });

  it.each([
    ["grantsAll", true],
    ["inherits", ["admin"]],
    ["anonymous", true],
    ["default", true],
    ["replaces", ["gone"]],
    ["level", 5],
  ])("is a gain when nothing but a role's %s is set", (field, value) => {
    const matrix = matrixOf(
      { user: {}, temp: { level: 1 }, admin: { level: 9 } },
      { read: { user: "allow" }, purge: { admin: "allow" } },
    );
    const comparison = compareWith(matrix, updateItem("roles", "user", { [field]: value }));
    expect(directionsOf(comparison)).toEqual({ loss: false, gain: true });
    expect(opensToPublic(comparison)).toBe(field === "anonymous");
  });

  it("loses a moved row at the old address and gains it at the new", () => {
    const resources = [{ key: "about", kind: "page", path: "/about", cells: { guest: "allow" } }];
    const comparison = compareWith(
      matrixOf({ guest: { anonymous: true } }, {}, { resources }),
      updateItem("resources", "about", { path: "/admin" }),
    );
    expect(comparison.moved).toEqual([
      {
        resource: "about",
        from: "page /about",
        to: "page /admin",
        lostBy: ["guest"],
        gainedBy: ["guest"],
        public: true,
      },
    ]);
    expect(directionsOf(comparison)).toEqual({ loss: true, gain: true });
    expect(opensToPublic(comparison)).toBe(true);
  });

  it("lists who may now manage whom", () => {
    const matrix = matrixOf({ admin: { level: 9 }, editor: { level: 2 }, user: { level: 3 } });
    expect(compareWith(matrix, updateItem("roles", "editor", { level: 5 })).management).toEqual([
      { role: "editor", gained: ["user"], lost: [] },
      { role: "user", gained: [], lost: ["editor"] },
    ]);
  });

  it("says what a replaced key now gives", () => {
    const matrix = matrixOf(
      { author: {}, admin: {} },
      { post: { author: "allow", admin: "allow" }, purge: { admin: "allow" } },
    );
    expect(compareWith(matrix, removeRole(matrix, "author", { membersTo: "admin" })).replaced).toEqual([
      {
        key: "author",
        before: "author",
        after: "admin",
        changes: [{ resource: "purge", before: "deny", after: "allow", change: "gained" }],
      },
    ]);
  });

  it("does not count someone who keeps the access through another role, and names that role", () => {
    const matrix = matrixOf({ creator: {}, editor: {} }, { publish: { creator: ["own"], editor: "allow" } });
    const sets = [
      { roles: ["creator"], size: 81 },
      { roles: ["creator", "editor"], size: 5 },
      { roles: ["editor"], size: 9 },
    ];
    expect(impactOf(matrix, applyEdits(matrix, [setCell("publish", "creator", null)]), sets)).toMatchObject({
      losing: 81,
      gaining: 0,
      kept: [{ resource: "publish", through: ["editor"], size: 5 }],
    });
  });
});

describe("laws", () => {
  const sorted = (items) => items.map((item) => JSON.stringify(item)).sort();
  const isLoss = ({ change }) => ["lost", "narrowed", "altered"].includes(change);
  const isGain = ({ change }) => ["gained", "widened", "altered"].includes(change);

  it("changes of roles, the visitor, a new user and replaced keys agree with the reference", () => {
    check(
      fc.property(matrixPairs, ({ before, after }) => {
        const flagged = (flag) =>
          [before, after].map(({ roles }) => roles.filter((role) => role[flag]).map(({ key }) => key));
        // Twice, because the second run uses what the first remembered.
        for (const comparison of [compareMatrices(before, after), compareMatrices(before, after)]) {
          expect(sorted(comparison.cells)).toEqual(sorted(cellChanges(before, after)));
          expect(comparison.visitor).toEqual(personChanges(before, after, ...flagged("anonymous")));
          expect(comparison.newUser).toEqual(personChanges(before, after, ...flagged("default")));
          for (const { key, changes } of comparison.replaced)
            expect(changes).toEqual(personChanges(before, after, [key]));
        }
      }),
      1000,
    );
  });

  it("cohorts hold exactly the people with the same changes", () => {
    check(
      fc.property(matrixPairs, ({ before, after, members }) => {
        const sets = groupByRoles(members);
        const impact = impactOf(before, after, sets);
        const cohorts = cohortsOf(impact);
        const expected = members
          .map(({ id, roles }) => [id, personChanges(before, after, roles)])
          .filter(([, changes]) => changes.length);
        const found = cohorts.flatMap(({ roleSets, changes }) =>
          roleSets.flatMap((at) => sets[at].members.map(({ id }) => [id, changes])),
        );
        expect(sorted(found)).toEqual(sorted(expected));
        expect(cohorts.length).toBe(new Set(sorted(expected.map(([, changes]) => changes))).size);
        expect(impact.losing).toBe(expected.filter(([, changes]) => changes.some(isLoss)).length);
        expect(impact.gaining).toBe(expected.filter(([, changes]) => changes.some(isGain)).length);
      }),
      1000,
    );
  });

  it("counts people by their only change, however many rows change", () => {
    const keys = Array.from({ length: 100 }, (_, at) => `k${at}`);
    const roles = Object.fromEntries(keys.map((key) => [key, {}]));
    const allowedTo = (isAllowed) =>
      matrixOf(roles, Object.fromEntries(keys.map((key, at) => [key, isAllowed(at) ? { [key]: "allow" } : {}])));
    const people = keys.map((key) => ({ roles: [key], size: 2 }));
    const [before, after] = [allowedTo((at) => at % 4 > 0), allowedTo((at) => at % 4 === 0)];
    expect(impactOf(before, after, people)).toMatchObject({ losing: 150, gaining: 50 });
  });

  it("whoever loses a resource in one role and not as a person is said to keep it", () => {
    check(
      fc.property(matrixPairs, ({ before, after, members }) => {
        const lostBy = (roles) =>
          personChanges(before, after, roles)
            .filter(isLoss)
            .map(({ resource }) => resource);
        const expected = members.flatMap(({ id, roles }) =>
          [...new Set(roles.flatMap((role) => lostBy([role])))]
            .filter((key) => !lostBy(roles).includes(key))
            .map((key) => [id, key]),
        );
        const sets = groupByRoles(members);
        const found = impactOf(before, after, sets).kept.flatMap(({ resource, roleSets }) =>
          [...roleSets].flatMap((at) => sets[at].members.map(({ id }) => [id, resource])),
        );
        expect(sorted(found)).toEqual(sorted(expected));
      }),
      1000,
    );
  });

  it("giving a person other roles agrees with the reference", () => {
    check(
      fc.property(matrixPairs, ({ before, members: [a, b] }) => {
        const [old, current] = [a?.roles ?? [], b?.roles ?? []];
        expect(compareRoleSets(before, old, current)).toEqual(personChanges(before, before, old, current));
      }),
    );
  });
});

describe("an impact that follows a draft edit by edit", () => {
  it("equals the impact computed without caches", () => {
    check(
      fc.property(matrixPairs, (pair) => {
        const [before, after] = Object.values(pair);
        const sets = groupByRoles(
          before.roles.map(({ key }, at) => ({ id: key, roles: [key, before.roles[at - 1]?.key ?? key] })),
        );
        let draft = { ...after, resources: before.resources };
        for (const resources of [
          before.resources,
          before.resources.slice(1),
          after.resources,
          before.resources.slice(1),
        ]) {
          draft = { ...draft, resources };
          expect(impactOf(before, draft, sets)).toEqual(impactOf({ ...before }, draft, sets));
        }
      }),
    );
  });
});
