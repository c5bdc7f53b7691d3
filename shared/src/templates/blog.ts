import { PRESET_CONDITIONS } from "../matrix/presets";
import { FORMAT, type Matrix } from "../matrix/schema";
import { rows } from "./rows";

export const blog: Matrix = {
  format: FORMAT,
  name: "Blog",
  description: "Viewers read, editors write, and admins run the site.",
  roles: [
    { key: "viewer", name: "Viewer", default: true, risk: "minimal", level: 1 },
    { key: "editor", name: "Editor", inherits: ["viewer"], risk: "medium", level: 2 },
    { key: "admin", name: "Admin", inherits: ["editor"], risk: "high", level: 3 },
    { key: "super-admin", name: "Super Admin", grantsAll: true, risk: "critical", level: 4 },
  ],
  conditions: [PRESET_CONDITIONS.own, PRESET_CONDITIONS.public],
  resources: [
    ...rows("data", "Posts", [
      ["post:read", "Read posts", { viewer: ["public"], editor: "allow" }, "minimal"],
      ["post:create", "Write posts", { editor: "allow" }, "low"],
      ["post:update", "Edit posts", { editor: ["own"], admin: "allow" }, "low"],
      ["post:delete", "Delete posts", { editor: ["own"], admin: "allow" }, "medium"],
    ]),
    ...rows("data", "Site", [
      ["user:manage", "Manage users", { admin: "allow" }, "high"],
      ["settings:update", "Change settings", {}, "critical"],
    ]),
  ],
  rules: [
    {
      key: "viewers-only-read",
      name: "Viewers only read",
      type: "never",
      roles: ["viewer"],
      resources: ["post:create", "post:update", "post:delete"],
    },
    {
      key: "guard-settings",
      name: "Only super admins change settings",
      type: "only",
      roles: ["super-admin"],
      resources: ["settings:update"],
    },
  ],
};
