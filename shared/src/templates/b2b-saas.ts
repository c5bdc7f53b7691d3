import { PRESET_CONDITIONS } from "../matrix/presets";
import { FORMAT, type Matrix } from "../matrix/schema";
import { inScope, pages, rows } from "./rows";

export const b2bSaas: Matrix = {
  format: FORMAT,
  name: "B2B SaaS",
  description: "Customers' organisations and their projects, with roles that are held in one of them.",
  scopes: [
    { key: "org", name: "Organisation" },
    { key: "project", name: "Project", within: "org" },
  ],
  roles: [
    {
      key: "user",
      name: "User",
      description: "Everyone who has signed up. It is held globally.",
      default: true,
      risk: "minimal",
    },
    {
      key: "viewer",
      name: "Viewer",
      description: "Reads one project, or every project of an organisation.",
      risk: "minimal",
    },
    {
      key: "member",
      name: "Member",
      description: "Works in one project, or in every project of an organisation.",
      inherits: ["viewer"],
      risk: "low",
    },
    {
      key: "admin",
      name: "Admin",
      description: "Runs a project or an organisation, and its members.",
      inherits: ["member"],
      risk: "high",
    },
    {
      key: "billing",
      name: "Billing",
      description: "Pays for an organisation, and sees none of its projects.",
      risk: "medium",
    },
    {
      key: "owner",
      name: "Owner",
      description: "Answers for an organisation.",
      inherits: ["admin", "billing"],
      risk: "high",
    },
    {
      key: "staff",
      name: "Staff",
      description: "Runs the service. It is held globally, and reads no customer's work.",
      inherits: ["user"],
      risk: "critical",
    },
  ],
  conditions: [PRESET_CONDITIONS.own, PRESET_CONDITIONS["not-myself"]],
  resources: [
    ...pages([
      ["/account", "Account", { user: "allow" }],
      ["/staff", "Staff console", { staff: "allow" }, "high"],
    ]),
    ...inScope("org", pages([["/[org]", "Organisation home", { viewer: "allow", billing: "allow" }]])),
    ...inScope("project", pages([["/[org]/[project]", "Project home", { viewer: "allow" }]])),
    ...rows("data", "Service", [
      ["org:create", "Create organisation", { user: "allow" }, "low"],
      ["org:suspend", "Suspend organisation", { staff: "allow" }, "critical"],
    ]),
    ...inScope(
      "org",
      rows("data", "Organisation", [
        ["org:read", "Read organisation", { viewer: "allow", billing: "allow", staff: "allow" }],
        ["org:update", "Update organisation", { admin: "allow" }, "medium"],
        ["org:delete", "Delete organisation", { owner: "allow" }, "critical"],
        ["member:invite", "Invite member", { admin: "allow" }, "high"],
        ["member:remove", "Remove member", { admin: ["not-myself"] }, "high"],
        ["billing:manage", "Manage billing", { billing: "allow" }, "high"],
        ["project:create", "Create project", { member: "allow" }, "low"],
      ]),
    ),
    ...inScope(
      "project",
      rows("data", "Project", [
        ["project:read", "Read project", { viewer: "allow" }],
        ["project:update", "Update project", { admin: "allow" }, "medium"],
        ["project:delete", "Delete project", { admin: "allow" }, "high"],
        ["task:create", "Create task", { member: "allow" }],
        ["task:update", "Update task", { member: "allow" }],
        ["task:delete", "Delete task", { member: ["own"], admin: "allow" }, "medium"],
        ["token:manage", "Manage API tokens", { admin: "allow" }, "high"],
      ]),
    ),
  ],
  rules: [
    {
      key: "only-owners-delete",
      name: "Only owners delete an organisation",
      type: "only",
      roles: ["owner"],
      resources: ["org:delete"],
    },
    {
      key: "global-roles-stay-out",
      name: "Global roles read no project",
      type: "never",
      roles: ["user", "staff"],
      resources: ["/[org]/[project]", "project:read"],
    },
  ],
};
