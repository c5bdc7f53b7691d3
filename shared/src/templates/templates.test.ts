import { expect, it } from "vitest";
import { decide } from "../access/decide";
import { parseMatrixFile } from "../matrix/parse";
import { writeMatrixFile } from "../matrix/write";
import { TEMPLATES } from "./templates";

it.each(Object.keys(TEMPLATES))("%s is a valid matrix with conditions and rules", (key) => {
  const { conditions, rules } = parseMatrixFile(writeMatrixFile(TEMPLATES[key]));
  expect(Math.min(conditions.length, rules.length)).toBeGreaterThan(1);
});

const allowed = (matrix, roles, held, scope) => {
  const user = { id: "me", roles: [], scopedRoles: roles.map((role) => ({ role, scope: held })) };
  return matrix.resources.filter(({ key }) => decide(matrix, user, key, { scope }).allowed).map(({ key }) => key);
};

it("the roles of one world reach nothing in another, and nothing of the site", () => {
  const { worldbuilding } = TEMPLATES;
  const roles = ["world-owner", "collaborator", "viewer", "game-master", "publisher"];
  const perWorld = worldbuilding.resources.filter(({ scope }) => scope).map(({ key }) => key);
  expect(allowed(worldbuilding, roles, { world: "mine" }, { world: "other" })).toEqual([]);
  expect(allowed(worldbuilding, roles, { world: "mine" }, { world: "mine" })).toEqual(perWorld);
  expect(allowed(worldbuilding, ["viewer"], { world: "mine" }, { world: "mine" })).toEqual([
    "/worlds/[id]",
    "world:read",
  ]);
});

it("an organisation's roles apply in its projects, and a project's roles stay in it", () => {
  const inWeb = (role, held) => allowed(TEMPLATES["b2b-saas"], [role], held, { org: "acme", project: "web" });
  expect(inWeb("owner", { org: "acme" })).toEqual(expect.arrayContaining(["org:delete", "project:delete"]));
  expect(inWeb("owner", { org: "globex" })).toEqual([]);
  expect(inWeb("viewer", { org: "acme", project: "web" })).toEqual(["/[org]/[project]", "project:read"]);
});
