import fc from "fast-check";
import { expect, it } from "vitest";
import { check } from "../testing/arbitraries";
import { tenantMatrix } from "../testing/matrices";
import { scopedContexts, scopedMatrices, scopedUsersFor } from "../testing/scoped-arbitraries";
import { rolesForResource } from "./assignments";
import { uncountedAssignments } from "./uncounted";

const matrix = tenantMatrix({ overrides: true });
const web = { org: "acme", project: "web" };
const admin = { role: "admin", scope: { org: "acme" } };

it.each([
  [
    "no-id",
    [admin],
    { scope: { org: "acme" } },
    "admin in acme does not count: the check needs an id for Project, from its scope or from record.projectId.",
  ],
  [
    "ids-disagree",
    [admin],
    { scope: web, record: { orgId: "globex" } },
    "record.orgId give different ids for Organisation",
  ],
  ["ended", [{ ...admin, until: "2020-01-01T00:00:00Z" }], { scope: web }, "it ended at 2020-01-01T00:00:00Z"],
  ["unreadable-time", [{ ...admin, until: "soon" }], { scope: web }, "its end is not ISO text"],
  ["overridden", [admin, { role: "blocked", scope: web }], { scope: web }, "a role in acme / web overrides it"],
  ["elsewhere", [admin], { scope: { ...web, org: "globex" } }, "the check is in globex / web"],
  [
    "other-scope",
    [{ role: "admin", scope: { project: "web" } }],
    { scope: web },
    "is checked per Organisation and Project",
  ],
  ["no-scope", [{ role: "admin" }], { scope: web }, "it has no scope object"],
])("gives the reason %s", (reason, scopedRoles, context, words) => {
  expect(uncountedAssignments(matrix, { roles: [], scopedRoles }, "trace:read", context)).toMatchObject([
    { role: "admin", reason, message: expect.stringContaining(words) },
  ]);
});

it("lists exactly the assignments that the check leaves out", () => {
  const cases = scopedMatrices.chain((one) => fc.tuple(fc.constant(one), scopedUsersFor(one), scopedContexts));
  check(
    fc.property(cases, ([one, { scopedRoles }, context]) => {
      const user = { roles: [], scopedRoles: scopedRoles.map((held, at) => ({ ...held, role: `r${at}` })) };
      for (const { key, scope } of one.resources) {
        const uncounted = uncountedAssignments(one, user, key, context).map(({ role }) => role);
        expect([...uncounted, ...rolesForResource(one, user, scope, context)].sort()).toEqual(
          user.scopedRoles.map(({ role }) => role),
        );
      }
    }),
  );
});
