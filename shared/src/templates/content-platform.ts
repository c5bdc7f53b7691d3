import { PRESET_CONDITIONS } from "../matrix/presets";
import { FORMAT, type Matrix } from "../matrix/schema";
import { rows } from "./rows";

export const contentPlatform: Matrix = {
  format: FORMAT,
  name: "Content platform",
  description: "Five levels from guest to admin, over users, content, the system and security.",
  roles: [
    { key: "guest", name: "Guest", anonymous: true, risk: "minimal", level: 1 },
    { key: "user", name: "User", inherits: ["guest"], default: true, risk: "low", level: 2 },
    { key: "editor", name: "Editor", inherits: ["user"], risk: "medium", level: 3 },
    { key: "moderator", name: "Moderator", inherits: ["editor"], risk: "high", level: 4 },
    { key: "admin", name: "Admin", inherits: ["moderator"], risk: "critical", level: 5 },
  ],
  conditions: [PRESET_CONDITIONS.own, PRESET_CONDITIONS["not-myself"]],
  resources: [
    ...rows("data", "Users", [
      ["user:read", "See users", { moderator: "allow" }, "medium"],
      ["user:manage", "Manage users", { moderator: ["not-myself"], admin: "allow" }, "high"],
      ["role:assign", "Assign roles", { admin: "allow" }, "critical"],
    ]),
    ...rows("data", "Content", [
      ["content:read", "Read content", { guest: "allow" }, "minimal"],
      ["content:update", "Edit content", { user: ["own"], editor: "allow" }, "low"],
      ["content:publish", "Publish content", { editor: "allow" }, "medium"],
      ["content:delete", "Delete content", { user: ["own"], moderator: "allow" }, "medium"],
    ]),
    ...rows("data", "System", [
      ["analytics:read", "See analytics", { moderator: "allow" }, "low"],
      ["audit-log:read", "Read the audit log", { moderator: "allow" }, "medium"],
      ["settings:update", "Change settings", { admin: "allow" }, "high"],
    ]),
    ...rows("data", "Security", [
      ["token:revoke", "Revoke tokens", { moderator: "allow" }, "high"],
      ["sign-in:configure", "Configure sign-in", { admin: "allow" }, "critical"],
      ["rate-limit:update", "Change rate limits", { admin: "allow" }, "high"],
    ]),
  ],
  rules: [
    {
      key: "only-admins-assign",
      name: "Only admins assign roles",
      type: "only",
      roles: ["admin"],
      resources: ["role:assign"],
    },
    {
      key: "guests-only-read",
      name: "Guests only read",
      type: "never",
      roles: ["guest"],
      resources: ["content:update", "content:publish", "content:delete"],
    },
  ],
};
