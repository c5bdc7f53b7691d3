import { join } from "node:path";
import { expect, it } from "vitest";
import { visitorRoles } from "../../access/hierarchy";
import { matrixOf } from "../../testing/matrices";
import { holdingsIn, itKeepsTheContract, oneByOne } from "../testing/contract";
import { peer, projectOf } from "../testing/project";
import { SAAS } from "../testing/tenants";
import { exportCasbin } from "./casbin";

const enforcerIn = (folder, at) =>
  peer("casbin").newEnforcer(...["model.conf", "policy.csv"].map((name) => join(folder, `${at}/casbin-${name}`)));

itKeepsTheContract({
  numRuns: 60,
  situations: 0,
  outcomes: [false],
  async *install(samples) {
    const { folder } = projectOf(samples, exportCasbin);
    for (const [at, matrix] of samples.entries()) {
      const enforcer = await enforcerIn(folder, at);
      const visitor = visitorRoles(matrix.roles);
      for (const roles of [visitor, ...holdingsIn(matrix)])
        for (const role of roles) await enforcer.addRoleForUser(`user:${roles}`, `role:${role}`);
      yield {
        answer: oneByOne((user, key) => enforcer.enforceSync(`user:${user?.roles ?? visitor}`, key)),
        decides: () => false,
      };
    }
  },
});

it("leaves out, and names, what Casbin would misread, and gives nothing to a user who is called like a role", async () => {
  const keys = ["f(a, b)", "# a", '"read"', 'a""b', "a("];
  const rows = Object.fromEntries(keys.map((key) => [key, { admin: "allow" }]));
  const matrix = matrixOf({ admin: {} }, { ...rows, read: { admin: ["own"] }, 'a"b': {} });
  const enforcer = await enforcerIn(projectOf([matrix], exportCasbin).folder, 0);
  const allowedTo = (subject) =>
    matrix.resources.map(({ key }) => key).filter((key) => enforcer.enforceSync(subject, key));
  expect([allowedTo("role:admin"), allowedTo("admin")]).toEqual([["f(a, b)", "# a"], []]);
  expect(exportCasbin(matrix, {}).notes).toEqual([
    expect.stringContaining("denies 1 conditional cell"),
    expect.stringContaining('"a("'),
  ]);
});

it("says that it has no scopes", () => {
  expect(exportCasbin(SAAS, {}).notes).toEqual([
    expect.stringContaining("scoped and expiring assignments get nothing"),
  ]);
});
