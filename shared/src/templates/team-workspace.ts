import { PRESET_CONDITIONS } from "../matrix/presets";
import { FORMAT, type Matrix } from "../matrix/schema";
import { rows } from "./rows";

export const teamWorkspace: Matrix = {
  format: FORMAT,
  name: "Team workspace",
  description: "Data that belongs to a team, to one person, to those it is shared with, or to everyone.",
  roles: [
    { key: "user", name: "User", default: true, risk: "low", level: 10 },
    { key: "admin", name: "Admin", inherits: ["user"], risk: "high", level: 100 },
  ],
  conditions: [PRESET_CONDITIONS.own, PRESET_CONDITIONS.shared, PRESET_CONDITIONS["same-team"]],
  resources: [
    ...rows("data", "Team", [
      ["project:manage", "Work on projects", { user: ["same-team"], admin: "allow" }, "low"],
      ["order:manage", "Handle orders", { user: ["same-team"], admin: "allow" }, "medium"],
      ["task:manage", "Work on tasks", { user: ["same-team"], admin: "allow" }, "low"],
    ]),
    ...rows("data", "Personal", [
      ["invoice:manage", "Manage invoices", { user: ["own"] }, "medium"],
      ["chat:read", "Read chats", { user: ["own"] }, "high"],
    ]),
    ...rows("data", "Shared", [
      ["file:read", "Open files", { user: ["own", "shared"] }, "medium"],
      ["file:share", "Share files", { user: ["own"] }, "medium"],
    ]),
    ...rows("data", "Directory", [
      ["user:read", "Look people up", { user: "allow" }, "minimal"],
      ["user:manage", "Manage users", { admin: "allow" }, "critical"],
    ]),
  ],
  rules: [
    {
      key: "only-admins-manage",
      name: "Only admins manage users",
      type: "only",
      roles: ["admin"],
      resources: ["user:manage"],
    },
    {
      key: "open-directory",
      name: "Everyone can look people up",
      type: "always",
      roles: ["user"],
      resources: ["user:read"],
    },
  ],
};
