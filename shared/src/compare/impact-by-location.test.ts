import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { accessByLocation } from "../access/member-access";
import { applyEdits } from "../edits/apply-edits";
import { setCell, updateItem } from "../edits/edit";
import { groupByRoles } from "../members/member";
import { analyseChange } from "../report/change-analysis";
import { check } from "../testing/arbitraries";
import { matrixOf } from "../testing/matrices";
import { personAccess } from "../testing/reference";
import { changesAtLocations, isGain, isLoss, locatedImpact } from "../testing/reference-impact";
import { NOW, scopedMatrixPairs } from "../testing/scoped-arbitraries";
import { assignmentComparer, compareAssignments } from "./assignment-changes";
import { impactOfCell } from "./cell-impact";
import { impactOf } from "./impact";
import { changesByLocation, locationsOfChange, locationsOfKept } from "./located-changes";

const now = Date.parse(NOW);
const sorted = (items) => items.map((item) => JSON.stringify(item)).sort();
const flattened = (located) => sorted(located.flatMap(({ scope, changes }) => changes.map((one) => [scope, one])));
const holds = (role, scope, until) => ({ role, scope, ...(until && { until }) });
const person = (id, ...scopedRoles) => ({ id, roles: [], scopedRoles });

describe("impact by location", () => {
  const scopes = [{ key: "team" }, { key: "project", within: "team" }];
  const resources = [
    { key: "post:delete", scope: "team", cells: { member: "allow", admin: "allow" } },
    { key: "deploy", scope: "project", cells: { admin: "allow" } },
  ];
  const before = matrixOf({ member: {}, admin: {} }, {}, { scopes, resources });
  const revoked = applyEdits(before, [setCell("post:delete", "member", null)]);
  const ann = person("ann", holds("admin", { team: "A" }), holds("member", { team: "B" }));
  const bob = person("bob", holds("admin", { team: "A" }), holds("member", { team: "A" }));
  const lost = (resource) => ({ resource, before: "allow", after: "deny", change: "lost" });

  it("takes a permission of members from an admin of team A who is a plain member of team B", () => {
    expect(impactOf(before, revoked, groupByRoles([ann]))).toMatchObject({ losing: 1, kept: [] });
    expect(changesByLocation(before, revoked, ann)).toEqual([{ scope: { team: "B" }, changes: [lost("post:delete")] }]);
  });

  it("says that access is kept only when the other role is in the same team", () => {
    const impact = impactOf(before, revoked, groupByRoles([bob]));
    expect(impact).toMatchObject({ losing: 0, kept: [{ through: ["admin"], size: 1 }] });
    expect(locationsOfKept(before, revoked, bob, impact.kept[0])).toEqual([{ team: "A" }]);
  });

  it("stops counting an assignment at the moment that it ends, also with a cached result", () => {
    const sets = groupByRoles([person("cy", holds("member", { team: "A" }), holds("admin", { team: "A" }, NOW))]);
    expect([now - 1, now, now - 1].map((time) => impactOf(before, revoked, sets, time).losing)).toEqual([0, 1, 0]);
  });

  it("notices changes of scopes that change no cell", () => {
    const dee = person("dee", holds("admin", { team: "A" }), holds("member", { team: "A", project: "web" }));
    const changesAfter = (edit) => changesByLocation(before, applyEdits(before, [edit]), dee);
    const [team, project] = dee.scopedRoles.map(({ scope }) => ({ scope, changes: [lost("deploy")] }));
    expect(changesAfter(updateItem("scopes", "project", { overrides: true }))).toEqual([project]);
    expect(flattened(changesAfter(updateItem("scopes", "project", { within: null })))).toEqual(
      flattened([team, project]),
    );
    expect(flattened(changesAfter(updateItem("resources", "deploy", { scope: null })))).toEqual(
      flattened([team, project]),
    );
  });

  it("finds the assignments around each location of someone who is in many teams", () => {
    const teams = Array.from({ length: 30 }, (_, at) => holds(at === 7 ? "admin" : "member", { team: `t${at}` }));
    const support = person("support", ...teams, holds("member", { team: "t7", project: "web" }));
    const allowed = accessByLocation(before, support, before.resources[1], now).filter(
      ({ access }) => access === "allow",
    );
    expect(allowed.map(({ scope }) => scope)).toEqual([{ team: "t7" }, { team: "t7", project: "web" }]);
  });

  it("gives a cell only the people who hold its role where they lose, each once", () => {
    const after = applyEdits(revoked, [setCell("post:delete", "admin", ["own"])]);
    const both = person(
      "eve",
      holds("member", { team: "A" }),
      holds("admin", { team: "A" }),
      holds("member", { team: "B" }),
    );
    const elsewhere = person("fay", holds("admin", { team: "A" }), holds("member", { team: "B", project: "web" }));
    const analysis = analyseChange(before, after, [both, elsewhere]);
    const losing = (role) =>
      impactOfCell(analysis, analysis.snapshot.roleSets, { role, resource: "post:delete" }).losing;
    expect(analysis.membersOf(losing("member"))).toEqual([both]);
    expect(losing("admin").size).toBe(2);
  });
});

describe("agrees with the reference on", () => {
  /** Each member has a twin with the same roles under other ids, so that role sets have several members. */
  const withTwins = (members) =>
    members.flatMap((member) => {
      const moved = ({ scope, ...rest }) => ({
        ...rest,
        scope: Object.fromEntries(Object.entries(scope).map(([key, id]) => [key, `${id}!`])),
      });
      const scopedRoles = member.scopedRoles?.map(moved).reverse();
      return [member, { ...member, id: `${member.id}!`, ...(scopedRoles && { scopedRoles }) }];
    });
  const onlyScopesChange = scopedMatrixPairs.map(({ before, after, members }) => ({
    before,
    after: {
      ...before,
      scopes: after.scopes,
      resources: before.resources.map((row, at) => ({ ...row, scope: after.resources[at]?.scope })),
    },
    members,
  }));
  const nestings = [{}, { project: undefined }, { project: "world" }, { org: "world" }, { "it's": "org" }];
  const changes = fc
    .tuple(fc.oneof(scopedMatrixPairs, scopedMatrixPairs, onlyScopesChange), fc.constantFrom({}, {}, ...nestings))
    .map(([{ before, after, members }, nesting]) => {
      const nested = (scope) => (Object.hasOwn(nesting, scope.key) ? { ...scope, within: nesting[scope.key] } : scope);
      return { before, after: { ...after, scopes: after.scopes.map(nested) }, members };
    });

  it("counts, outcomes, kept access and cohorts", () => {
    const seen = { lost: 0, kept: 0 };
    check(
      fc.property(changes, ({ before, after, members: some }) => {
        const members = withTwins(some);
        const { impact, pairsOf, membersOf, cohorts } = analyseChange(before, after, members, now);
        const expected = members.flatMap((member) =>
          locatedImpact(before, after, member, now).map((entry) => ({ id: member.id, ...entry })),
        );
        const changed = expected.filter(({ change }) => change);
        const people = (applies) => new Set(changed.filter(({ change }) => applies(change)).map(({ id }) => id)).size;
        expect([impact.losing, impact.gaining]).toEqual([people(isLoss), people(isGain)]);

        const pairs = (groups, about) =>
          sorted(
            groups.flatMap((group) => pairsOf(group).map(({ member, scope }) => [member.id, scope, about(group)])),
          );
        expect(
          pairs(impact.outcomes, ({ resource, before, after, change }) => ({ resource, before, after, change })),
        ).toEqual(sorted(changed.map(({ id, scope, change }) => [id, scope, change])));
        const kept = expected.filter(({ isKept }) => isKept);
        expect(pairs(impact.kept, ({ resource }) => resource)).toEqual(
          sorted(kept.map(({ id, scope, resource }) => [id, scope, resource])),
        );

        const located = members.flatMap((member) =>
          changesAtLocations(before, after, member, now).map(({ scope, changes }) => [member.id, scope, changes]),
        );
        const found = [...cohorts()];
        expect(pairs(found, (cohort) => cohort.changes)).toEqual(sorted(located));
        expect(found.length).toBe(new Set(sorted(located.map(([, , list]) => list))).size);
        for (const group of [...impact.outcomes, ...impact.kept, ...found]) {
          const ids = new Set(pairsOf(group).map(({ member }) => member.id));
          expect([group.size, membersOf(group).length]).toEqual([ids.size, ids.size]);
        }
        seen.lost += changed.filter(({ scope, change }) => scope.org && isLoss(change)).length;
        seen.kept += kept.filter(({ scope }) => scope.org).length;
      }),
    );
    expect(Math.min(seen.lost, seen.kept)).toBeGreaterThan(20);
  });

  it("one member's changes and access", () => {
    check(
      fc.property(changes, ({ before, after, members }) => {
        for (const member of members.slice(0, 2)) {
          const expected = locatedImpact(before, after, member, now);
          expect(sorted(changesByLocation(before, after, member, now))).toEqual(
            sorted(changesAtLocations(before, after, member, now)),
          );
          for (const { scope, change } of expected.filter((entry) => entry.change))
            expect(locationsOfChange(before, after, member, change, now)).toContainEqual(scope);
          const unchanged = locatedImpact(after, after, member, now);
          for (const row of after.resources)
            expect(accessByLocation(after, member, row, now).map(({ scope, access }) => [scope, access])).toEqual(
              unchanged
                .filter(({ resource }) => resource === row.key)
                .map(({ scope, has }) => [scope, personAccess(after, has, row.key)]),
            );
        }
      }),
      150,
    );
  });

  it("a member whose assignments change", () => {
    check(
      fc.property(scopedMatrixPairs, ({ before: matrix, members: [old = { roles: [] }, current = { roles: [] }] }) => {
        const expected = changesAtLocations(matrix, matrix, old, now, current);
        expect(flattened(compareAssignments(matrix, old, current, now))).toEqual(flattened(expected));
        const all = expected.flatMap((located) => located.changes);
        expect(assignmentComparer(matrix, now)(old, current)).toEqual({
          losing: all.some(isLoss),
          gaining: all.some(isGain),
        });
      }),
      200,
    );
  });
});

it("follows a draft whose scopes change, as if nothing were cached", () => {
  check(
    fc.property(scopedMatrixPairs, ({ before, after, members }) => {
      const sets = groupByRoles(members);
      const resources = before.resources.map((row, at) => ({ ...row, scope: after.resources[at]?.scope }));
      const { scopes } = after;
      for (const edited of [{}, { scopes }, { resources }, { scopes, resources }, {}]) {
        const draft = { ...before, ...edited };
        expect(impactOf(before, draft, sets, now)).toEqual(impactOf({ ...before }, draft, sets, now));
      }
    }),
    100,
  );
});
