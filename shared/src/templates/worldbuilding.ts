import { PRESET_CONDITIONS } from "../matrix/presets";
import { type Cells, FORMAT, type Matrix } from "../matrix/schema";
import { inScope, pages, rows } from "./rows";

const { own, invited, public: isPublic } = PRESET_CONDITIONS;

const READERS: Cells = { guest: ["public"], user: ["invited", "own", "public"], editor: "allow", viewer: "allow" };
const WRITERS: Cells = { editor: "allow", collaborator: "allow" };

export const worldbuilding: Matrix = {
  format: FORMAT,
  name: "Worldbuilding",
  description: "Site-wide roles, and roles that are held per world, over pages, components, data and actions.",
  scopes: [{ key: "world", name: "World" }],
  roles: [
    { key: "guest", name: "Guest", anonymous: true, risk: "minimal" },
    { key: "user", name: "User", inherits: ["guest"], default: true, risk: "low", level: 10 },
    { key: "creator", name: "Creator", inherits: ["user"], risk: "low", level: 20 },
    { key: "editor", name: "Editor", inherits: ["creator"], risk: "medium", level: 40 },
    { key: "admin", name: "Admin", inherits: ["editor"], risk: "high", level: 80 },
    { key: "super-admin", name: "Super Admin", grantsAll: true, risk: "critical", level: 100 },
    {
      key: "world-owner",
      name: "World Owner",
      description: "Runs one world.",
      inherits: ["collaborator", "game-master"],
      risk: "low",
    },
    { key: "viewer", name: "Viewer", description: "Reads one world.", risk: "minimal" },
    {
      key: "collaborator",
      name: "Collaborator",
      description: "Writes in one world.",
      inherits: ["viewer"],
      risk: "low",
    },
    {
      key: "game-master",
      name: "Game Master",
      description: "Runs campaigns in one world.",
      inherits: ["viewer"],
      risk: "low",
    },
    {
      key: "publisher",
      name: "Publisher",
      description: "Publishes one world.",
      inherits: ["viewer"],
      risk: "medium",
    },
  ],
  conditions: [own, invited, isPublic],
  resources: [
    ...pages([
      ["/", "Home", { guest: "allow" }],
      ["/login", "Sign in", { guest: "allow" }],
      ["/dashboard", "Dashboard", { user: "allow" }],
    ]),
    ...inScope(
      "world",
      pages([
        ["/worlds/[id]", "World", READERS],
        ["/worlds/[id]/edit", "World editor", { user: ["own"], ...WRITERS }],
      ]),
    ),
    ...pages([
      ["/admin/users", "User administration", { admin: "allow" }, "high"],
      ["/admin/settings", "Site settings", {}, "critical"],
    ]),
    ...inScope("world", rows("data", "Worlds", [["world:read", "Read world", READERS]])),
    ...rows("data", "Worlds", [["world:create", "Create world", { user: "allow" }]]),
    ...inScope("world", [
      ...rows("data", "Worlds", [
        ["world:update", "Update world", { user: ["own"], ...WRITERS }],
        ["world:delete", "Delete world", { user: ["own"], admin: "allow", "world-owner": "allow" }, "high"],
        [
          "world:share",
          "Manage collaborators",
          { creator: ["own"], editor: "allow", "world-owner": "allow" },
          "medium",
        ],
        ["world:publish", "Publish world", { creator: ["own"], editor: "allow", publisher: "allow" }, "medium"],
      ]),
      ...rows("data", "Entities", [
        ["entity:create", "Create entity", { creator: ["own"], ...WRITERS }],
        ["entity:update", "Update entity", { creator: ["own"], ...WRITERS }],
        ["entity:delete", "Delete entity", { creator: ["own"], editor: "allow", "world-owner": "allow" }, "medium"],
      ]),
    ]),
    ...rows("data", "Administration", [
      ["content:moderate", "Moderate content", { editor: "allow" }, "high"],
      ["user:manage", "Manage users", { admin: "allow" }, "critical"],
    ]),
    ...inScope(
      "world",
      rows("component", "Components", [["EntityEditor", "Entity editor", { creator: ["own"], ...WRITERS }]]),
    ),
    ...rows("component", "Components", [["AdminPanel", "Admin panel", { admin: "allow" }]]),
    ...inScope(
      "world",
      rows("action", "Server actions", [
        ["startCampaign", "Start a campaign", { editor: "allow", "game-master": "allow" }],
      ]),
    ),
    ...rows("action", "Server actions", [["deleteUser", "Delete a user", { admin: "allow" }, "critical"]]),
  ],
  rules: [
    {
      key: "only-staff-moderate",
      name: "Only staff moderate",
      type: "only",
      roles: ["editor", "admin", "super-admin"],
      resources: ["content:moderate"],
    },
    {
      key: "guests-only-read",
      name: "Guests only read",
      type: "never",
      roles: ["guest"],
      resources: ["world:create", "world:update", "world:delete"],
    },
  ],
};
