import { newEnforcer, newModelFromString, StringAdapter } from "casbin";
import { expect, it } from "vitest";
import { rolesForResource } from "../../access/assignments";
import { accessOf } from "../../access/resolver";
import { importMembers } from "../import-members";
import { fileOf, read } from "../testing/read";

const modelOf = (fields, test) =>
  [
    "[request_definition]\nr = sub, dom, obj, act",
    `[policy_definition]\np = ${fields}`,
    "[role_definition]\ng = _, _, _",
    "[policy_effect]\ne = some(where (p.eft == allow))",
    `[matchers]\nm = g(r.sub, p.sub, r.dom) && ${test}r.obj == p.obj && r.act == p.act`,
  ].join("\n");
const EXACT = modelOf("sub, dom, obj, act", "r.dom == p.dom && ");
const LINKS = [
  "g, owner, clerk, north\ng, owner, clerk, south",
  "g, ann, owner, north\ng, ann, clerk, south\ng, ben, clerk, north\ng, cy, guest, south",
].join("\n");
const rules = (write) => `${write("clerk", "till, open")}\n${write("owner", "till, empty")}\n${LINKS}`;
const SAME = rules((role, grant) => `p, ${role}, north, ${grant}\np, ${role}, south, ${grant}`);
const WILDCARD = rules((role, grant) => `p, ${role}, *, ${grant}`);
const NO_FIELD = rules((role, grant) => `p, ${role}, ${grant}`);
const LAST = rules((role, grant) => `p, ${role}, ${grant}, north\np, ${role}, ${grant}, south`);

it.each([
  [SAME, EXACT, true],
  [SAME, EXACT, false],
  [NO_FIELD, modelOf("sub, obj, act", ""), true],
  [NO_FIELD, modelOf("sub, obj, act", ""), false],
  [WILDCARD, modelOf("sub, dom, obj, act", "keyMatch(r.dom, p.dom) && "), true],
  [WILDCARD, modelOf("sub, dom, obj, act", '(r.dom == p.dom || p.dom == "*") && '), true],
  [LAST, modelOf("sub, obj, act, dom", "p.dom == r.dom && "), true],
])("answers as Casbin does for each person and domain: %#", async (policy, model, isGiven) => {
  const enforcer = await newEnforcer(newModelFromString(model), new StringAdapter(policy));
  const { matrix } = await read(policy, isGiven ? { model: fileOf(model) } : {});
  const { members } = await importMembers(fileOf(policy), { scopes: matrix.scopes });
  expect(members.map(({ id }) => id)).toEqual(["ann", "ben", "cy"]);
  expect(matrix.roles.map(({ key }) => key)).toEqual(["clerk", "owner", "guest"]);
  expect(matrix.resources.map(({ key }) => key)).toEqual(["till:open", "till:empty"]);
  for (const member of members)
    for (const domain of ["north", "south", "west"])
      for (const { key, scope, object, action } of matrix.resources) {
        const roles = rolesForResource(matrix, member, scope, { scope: { domain } });
        expect(accessOf(matrix, roles, key) === "allow").toBe(enforcer.enforceSync(member.id, domain, object, action));
      }
});

it.each([
  [`${SAME}\np, clerk, north, safe, open`, EXACT, 'line 11: This policy has domains.*not hold in "south"'],
  [`${SAME}\ng, dee, clerk, west`, undefined, 'not hold in "west"'],
  [`${SAME}\ng, clerk, guest, south`, undefined, 'not hold in "north"'],
  [`${SAME}\ng, dee, clerk`, undefined, "line 11.*3 fields"],
  [WILDCARD, EXACT, 'not hold in "north"'],
  [WILDCARD, undefined, "--model"],
  [LAST, undefined, "--model"],
  [SAME, EXACT.replace("p.sub, r.dom", 'p.sub, "north"'), "request's domain"],
])("refuses a policy that may differ between domains: %#", async (policy, model, message) => {
  await expect(read(policy, { model: model && fileOf(model) })).rejects.toThrow(new RegExp(message));
});

it("calls the domains what the user or the matrix calls them", async () => {
  const { matrix } = await read(SAME, { scope: "shop" });
  expect(matrix.scopes).toEqual([{ key: "shop" }]);
  const { members } = await importMembers(fileOf(SAME), { scopes: matrix.scopes });
  expect(members[1]).toEqual({ id: "ben", roles: [], scopedRoles: [{ role: "clerk", scope: { shop: "north" } }] });
});

it("refuses the people for a matrix without scopes, and a role in every domain", async () => {
  await expect(importMembers(fileOf(SAME))).rejects.toMatchObject({ problems: [{ missingScope: { key: "domain" } }] });
  await expect(importMembers(fileOf("g, ann, owner, *"), { scopes: [{ key: "shop" }] })).rejects.toThrow("one domain");
});
