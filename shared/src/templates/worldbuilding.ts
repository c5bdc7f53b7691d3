import { PRESET_CONDITIONS } from "../matrix/presets";
import { type Cells, FORMAT, type Kind, type Matrix, type Resource, type Risk } from "../matrix/schema";

type Row = [key: string, name: string, cells: Cells, risk?: Risk];

/** Keys read `object:action`. */
function rows(kind: Kind, group: string, list: Row[]): Resource[] {
  return list.map(([key, name, cells, risk]) => {
    const [object, action] = key.split(":");
    return { key, name, kind, group, risk, object, action, cells };
  });
}

function pages(list: Row[]): Resource[] {
  return list.map(([path, name, cells, risk]) => ({ key: path, name, kind: "page", path, risk, cells }));
}

const { own, invited, public: isPublic } = PRESET_CONDITIONS;

export const worldbuilding: Matrix = {
  format: FORMAT,
  name: "Worldbuilding",
  roles: [
    { key: "guest", name: "Guest", anonymous: true, risk: "minimal" },
    { key: "user", name: "User", inherits: ["guest"], default: true, risk: "low", level: 10 },
    { key: "creator", name: "Creator", inherits: ["user"], risk: "low", level: 20 },
    { key: "editor", name: "Editor", inherits: ["creator"], risk: "medium", level: 40 },
    { key: "admin", name: "Admin", inherits: ["editor"], risk: "high", level: 80 },
  ],
  conditions: [own, invited, isPublic],
  resources: [
    ...pages([
      ["/", "Home", { guest: "allow" }],
      ["/login", "Sign in", { guest: "allow" }],
      ["/dashboard", "Dashboard", { user: "allow" }],
      ["/worlds/[id]", "World", { guest: ["public"], user: ["invited", "own", "public"], editor: "allow" }],
      ["/worlds/[id]/edit", "World editor", { user: ["own"], editor: "allow" }],
      ["/admin/users", "User administration", { admin: "allow" }, "high"],
    ]),
    ...rows("data", "Worlds", [
      ["world:read", "Read world", { guest: ["public"], user: ["invited", "own", "public"], editor: "allow" }],
      ["world:create", "Create world", { user: "allow" }],
      ["world:update", "Update world", { user: ["own"], editor: "allow" }],
      ["world:delete", "Delete world", { user: ["own"], admin: "allow" }, "high"],
      ["world:share", "Manage collaborators", { creator: ["own"], editor: "allow" }, "medium"],
      ["world:publish", "Publish world", { creator: ["own"], editor: "allow" }, "medium"],
    ]),
    ...rows("data", "Entities", [
      ["entity:create", "Create entity", { creator: "allow" }],
      ["entity:update", "Update entity", { creator: ["own"], editor: "allow" }],
      ["entity:delete", "Delete entity", { creator: ["own"], editor: "allow" }, "medium"],
    ]),
    ...rows("data", "Administration", [
      ["content:moderate", "Moderate content", { editor: "allow" }, "high"],
      ["user:manage", "Manage users", { admin: "allow" }, "critical"],
    ]),
  ],
  rules: [
    {
      key: "only-staff-moderate",
      name: "Only staff moderate",
      type: "only",
      roles: ["editor", "admin"],
      resources: ["content:moderate"],
    },
  ],
};
