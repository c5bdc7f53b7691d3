import { PRESET_CONDITIONS } from "../matrix/presets";
import { type Cells, type Condition, FORMAT, type Matrix } from "../matrix/schema";
import { pages, rows } from "./rows";

const { own, invited, public: isPublic } = PRESET_CONDITIONS;

/** A role that belongs to one world counts only where that world lists the user for it. */
function listedAs(key: string, name: string, list: string): Condition {
  return { key, name, when: { attr: `record.${list}`, op: "contains", ref: "user.id" } };
}

const READERS: Cells = {
  guest: ["public"],
  user: ["invited", "own", "public"],
  editor: "allow",
  viewer: ["invited"],
  "world-owner": ["own"],
  collaborator: ["collaborates", "invited"],
  "game-master": ["invited", "runs-game"],
  publisher: ["invited", "publishes"],
};
const WRITERS: Cells = { editor: "allow", "world-owner": ["own"], collaborator: ["collaborates"] };
const OWNERS: Cells = { user: ["own"], "world-owner": ["own"] };

export const worldbuilding: Matrix = {
  format: FORMAT,
  name: "Worldbuilding",
  description: "Site-wide roles, and roles that hold within one world only, over pages, components, data and actions.",
  roles: [
    { key: "guest", name: "Guest", anonymous: true, risk: "minimal" },
    { key: "user", name: "User", inherits: ["guest"], default: true, risk: "low", level: 10 },
    { key: "creator", name: "Creator", inherits: ["user"], risk: "low", level: 20 },
    { key: "editor", name: "Editor", inherits: ["creator"], risk: "medium", level: 40 },
    { key: "admin", name: "Admin", inherits: ["editor"], risk: "high", level: 80 },
    { key: "super-admin", name: "Super Admin", grantsAll: true, risk: "critical", level: 100 },
    { key: "world-owner", name: "World Owner", description: "Runs the worlds that they made.", risk: "low" },
    { key: "viewer", name: "Viewer", description: "Reads the worlds that invited them.", risk: "minimal" },
    {
      key: "collaborator",
      name: "Collaborator",
      description: "Writes in the worlds that list them.",
      inherits: ["viewer"],
      risk: "low",
    },
    {
      key: "game-master",
      name: "Game Master",
      description: "Runs campaigns in the worlds that list them.",
      inherits: ["viewer"],
      risk: "low",
    },
    {
      key: "publisher",
      name: "Publisher",
      description: "Publishes the worlds that list them.",
      inherits: ["viewer"],
      risk: "medium",
    },
  ],
  conditions: [
    own,
    invited,
    isPublic,
    listedAs("collaborates", "Collaborates", "collaboratorIds"),
    listedAs("runs-game", "Runs the game", "gameMasterIds"),
    listedAs("publishes", "Publishes", "publisherIds"),
  ],
  resources: [
    ...pages([
      ["/", "Home", { guest: "allow" }],
      ["/login", "Sign in", { guest: "allow" }],
      ["/dashboard", "Dashboard", { user: "allow" }],
      ["/worlds/[id]", "World", READERS],
      ["/worlds/[id]/edit", "World editor", { ...OWNERS, ...WRITERS }],
      ["/admin/users", "User administration", { admin: "allow" }, "high"],
      ["/admin/settings", "Site settings", {}, "critical"],
    ]),
    ...rows("data", "Worlds", [
      ["world:read", "Read world", READERS],
      ["world:create", "Create world", { user: "allow" }],
      ["world:update", "Update world", { ...OWNERS, ...WRITERS }],
      ["world:delete", "Delete world", { ...OWNERS, admin: "allow" }, "high"],
      ["world:share", "Manage collaborators", { creator: ["own"], editor: "allow", "world-owner": ["own"] }, "medium"],
      ["world:publish", "Publish world", { creator: ["own"], editor: "allow", publisher: ["publishes"] }, "medium"],
    ]),
    ...rows("data", "Entities", [
      ["entity:create", "Create entity", { creator: ["own"], ...WRITERS }],
      ["entity:update", "Update entity", { creator: ["own"], ...WRITERS }],
      ["entity:delete", "Delete entity", { creator: ["own"], editor: "allow", "world-owner": ["own"] }, "medium"],
    ]),
    ...rows("data", "Administration", [
      ["content:moderate", "Moderate content", { editor: "allow" }, "high"],
      ["user:manage", "Manage users", { admin: "allow" }, "critical"],
    ]),
    ...rows("component", "Components", [
      ["EntityEditor", "Entity editor", { creator: ["own"], ...WRITERS }],
      ["AdminPanel", "Admin panel", { admin: "allow" }],
    ]),
    ...rows("action", "Server actions", [
      ["startCampaign", "Start a campaign", { editor: "allow", "world-owner": ["own"], "game-master": ["runs-game"] }],
      ["deleteUser", "Delete a user", { admin: "allow" }, "critical"],
    ]),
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
