import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { decide } from "../../access/decide";
import { assignmentsFor } from "../../testing/scoped-arbitraries";
import { isMissing, OPEN } from "../testing/databases";
import { scopedSamples } from "../testing/scoped-questions";
import { assignScoped, readyQueries } from "../testing/scoped-rows";
import { SAAS, SAAS_USERS } from "../testing/tenants";
import { writeSql } from "./sql";

const ODD_IDS = [7, "", null, true, "ACME", "acme ", ["acme"], undefined];
const ids = fc.oneof(
  { weight: 8, arbitrary: fc.constant("acme") },
  fc.constantFrom("7", 7, "__proto__"),
  fc.constantFrom(...ODD_IDS),
);
const locations = fc.record({ org: ids, project: ids, "it's": ids, world: ids }, { noNullPrototype: true });
const oddScopes = fc.constantFrom(
  { project: "acme" },
  { project: "acme", org: "acme" },
  { org: "acme", world: "acme" },
  { org: "" },
  { "": "acme" },
  { org: 7 },
);

function usersFor(matrix) {
  const role = fc.constantFrom("unknown", ...matrix.roles.map(({ key }) => key));
  const odd = fc.array(fc.record({ role, scope: oddScopes }), { maxLength: 1 });
  return fc.record({
    roles: fc.oneof({ weight: 4, arbitrary: fc.constant([]) }, fc.tuple(role)),
    scopedRoles: fc.tuple(assignmentsFor(matrix), odd).map((lists) => lists.flat()),
  });
}

describe.each([
  ["postgres", 3],
  ["sqlite", 60],
  ["mysql", 4],
])("%s", (dialect, numRuns) => {
  if (isMissing(dialect)) return it.skip("needs MariaDB");

  async function seeded(matrix, options = {}) {
    const database = await OPEN[dialect]();
    await database.run(writeSql(matrix, { dialect, ...options }));
    return { ...database, ...readyQueries(database, matrix, { dialect, ...options }) };
  }

  it("answers as the engine does, and loads scoped roles with which the engine answers the same", async () => {
    const samples = scopedSamples(numRuns);
    let decidedByAssignments = 0;
    for (const [seed, matrix] of samples.entries()) {
      // The database starts at other scopes, and the run resolves the keys that are unknown or replaced.
      const from = { ...samples.at(seed - 1), name: matrix.name };
      const database = await seeded(from);
      const users = fc.sample(usersFor(matrix), { seed, numRuns: seed === 0 ? 30 : 6 });
      for (const [at, { scopedRoles }] of users.entries())
        for (const assignment of scopedRoles) await assignScoped(database, dialect, `u${at}`, assignment);
      await database.run(writeSql(matrix, { dialect, from: seed % 2 ? from : undefined }));

      for (const [at, user] of users.entries()) {
        const give = "INSERT INTO user_roles (user_id, role_id) SELECT ?, id FROM roles WHERE role_key = ?";
        for (const role of user.roles) await database.rows(give, `u${at}`, role);
        const loaded = { ...user, scopedRoles: await database.scopedRolesOf(`u${at}`) };
        for (const scope of fc.sample(locations, { seed: seed + at, numRuns: 2 }))
          for (const { key } of matrix.resources) {
            const accessFor = (holder) => decide(matrix, holder, key, { scope }).access;
            const expected = accessFor(user);
            const label = JSON.stringify({ key, scope, user, loaded, scopes: matrix.scopes });
            expect([await database.may(`u${at}`, key, scope), accessFor(loaded)], label).toEqual([
              expected === "allow",
              expected,
            ]);
            if (expected === "allow" && accessFor({ roles: user.roles }) !== "allow") decidedByAssignments++;
          }
      }
    }
    expect(decidedByAssignments).toBeGreaterThan(20);
  });

  it("does not hand a project to the organisation's admin when the role that overrode is deleted", async () => {
    const options = { prefix: "twenty_letters_long_", userIdType: "integer" };
    const database = await seeded(SAAS, options);
    for (const assignment of SAAS_USERS.ada.scopedRoles)
      await assignScoped(database, dialect, 7, assignment, options.prefix);
    const resources = SAAS.resources.map((row) => ({ ...row, cells: {} }));
    await database.run(
      writeSql({ ...SAAS, roles: SAAS.roles.slice(1), resources }, { dialect, ...options, from: SAAS }),
    );
    const mayDelete = (project) => database.may(7, "project:delete", { org: "acme", project });
    expect([await mayDelete("web"), await mayDelete("vault")]).toEqual([true, false]);
  });

  it("refuses a row without a scope or with an unreadable end, and gives nothing for a scope named twice", async () => {
    const database = await seeded(SAAS);
    const insert = (columns, values) => async () =>
      database.run(`INSERT INTO scoped_user_roles (user_id, role_key${columns}) VALUES ('u', 'admin'${values})`);
    await expect(insert("", "")).rejects.toThrow(/scope_key_1/);
    await expect(insert(", scope_key_1, scope_id_1, valid_until", ", 'org', 'acme', 'soon'")).rejects.toThrow(/time/);
    await insert(", scope_key_1, scope_id_1, scope_key_2, scope_id_2", ", 'org', 'acme', 'org', 'acme'")();
    expect(await database.may("u", "project:delete", { org: "acme", project: "acme" })).toBe(false);
    expect(await database.scopedRolesOf("u")).toEqual([]);
  });
});
