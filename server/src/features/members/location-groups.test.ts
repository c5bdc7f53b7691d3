import { expect, it } from "vitest";
import { blogServer } from "../../testing/test-server";

const SHOP = {
  format: "rolegrid/1",
  name: "Shop",
  scopes: [{ key: "org" }, { key: "project", within: "org" }],
  roles: [{ key: "admin" }, { key: "viewer" }],
  resources: [],
};
// The first two have one role set, though the file lists the assignments in different orders.
const MEMBERS = `id,roles,org,project
a,admin,acme,
a,viewer,globex,web
b,viewer,globex,api
b,admin,initech,
c,viewer,acme,
`;

it("turns assignments of role sets into the members of each organisation", async () => {
  const { post, get } = await blogServer();
  await post("/import", JSON.stringify(SHOP));
  await post("/matrices/shop/members/import", MEMBERS);
  const roleSets = (await get("/matrices/shop/role-sets")).body.roleSets.map(({ id, scopedRoles }) => ({
    id,
    assignments: scopedRoles.flatMap(({ role }, at) => (role === "viewer" ? at : [])),
  }));
  const group = async (options) => (await post("/matrices/shop/members/by-location", { roleSets, ...options })).body;

  const a = { id: "a", locations: [{ org: "globex", project: "web" }] };
  const b = { id: "b", locations: [{ org: "globex", project: "api" }] };
  const acme = { scope: { org: "acme" }, size: 1, members: [{ id: "c", locations: [{ org: "acme" }] }] };
  expect(roleSets).toHaveLength(2);
  expect(await group()).toEqual({ total: 2, groups: [{ scope: { org: "globex" }, size: 2, members: [a, b] }, acme] });
  expect(await group({ limit: 1, names: 1 })).toMatchObject({ total: 2, groups: [{ size: 2, members: [a] }] });
  expect((await group({ only: { org: "acme" } })).groups).toEqual([acme]);
  expect((await group({ without: ["a", "b"] })).groups).toEqual([acme]);
  const globally = roleSets.map(({ id }) => ({ id, assignments: [], global: true }));
  expect((await group({ roleSets: globally, names: 0 })).groups).toEqual([{ scope: {}, size: 3, members: [] }]);
});
