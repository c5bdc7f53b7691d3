import { matrixOf } from "../../testing/matrices";

const viewer = { viewer: "allow" };

/** A made-up application with organisations, and projects whose roles override the organisation's. */
export const SAAS = matrixOf(
  { viewer: { level: 1 }, admin: { level: 2, grantsAll: true } },
  {},
  {
    scopes: [{ key: "org" }, { key: "project", within: "org", overrides: true }],
    resources: [
      { key: "site:configure", cells: {} },
      { key: "invoice:read", scope: "org", cells: viewer },
      { key: "invoice:delete", scope: "org", cells: {} },
      { key: "project:delete", scope: "project", cells: {} },
      { key: "settings", kind: "page", path: "/orgs/[org]/settings", scope: "org", cells: {} },
      { key: "invoice", kind: "page", path: "/invoices/[id]", scope: "org", cells: viewer },
    ],
  },
);

export const SAAS_USERS = {
  ada: {
    id: "ada",
    roles: [],
    scopedRoles: [
      { role: "admin", scope: { org: "acme" } },
      { role: "viewer", scope: { org: "acme", project: "vault" } },
      { role: "viewer", scope: { org: "globex" } },
    ],
  },
  temp: { id: "temp", roles: [], scopedRoles: [{ role: "admin", scope: {}, until: "2999-01-01T00:00:00Z" }] },
  outsider: { id: "outsider", roles: [] },
};
