import { readFileSync } from "node:fs";
import { matrixOf } from "../../testing/matrices";

const shop = (roles, rest) =>
  matrixOf(roles, { "order:read": { admin: "allow" } }, { name: "Shop", conditions: [], ...rest });

/** Versions of a made-up matrix. */
export const SHOP = {
  first: shop({ admin: {}, auditor: {}, clerk: {}, temp: {} }),
  /** Merges auditor into admin, drops temp and adds support. */
  merged: shop({ admin: { replaces: ["auditor"] }, clerk: {}, support: {} }),
  edited: shop({ admin: { replaces: ["auditor"] }, clerk: { name: "Till" }, support: {} }),
  withTemp: shop({ admin: { replaces: ["auditor"] }, clerk: {}, support: {}, temp: { name: "Again" } }),
  twoMerged: shop({ admin: { replaces: ["auditor", "clerk"] }, temp: {} }),
  oneSplit: shop({ admin: { replaces: ["clerk"] }, auditor: {}, temp: {} }),
  renamed: shop({ admin: {}, auditor: {} }, { name: "Store" }),
};

export const BLOG = matrixOf({ admin: {}, writer: {} }, { "post:edit": { writer: "allow" } }, { name: "Blog" });

/** What release 0.1.0 wrote: the whole export of `SHOP.first`, or the migration from it to `SHOP.merged`. */
export const releasedSql = (dialect, name) =>
  readFileSync(new URL(`./released-0.1.0/${dialect}-${name}.sql`, import.meta.url), "utf8");

/** A made-up matrix that has everything which a document says about scopes. */
export const TRACES = matrixOf(
  { admin: { level: 2, managesPeers: true }, viewer: {} },
  {},
  {
    name: "SaaS",
    scopes: [
      { key: "org", name: "Organisation" },
      { key: "project", within: "org", attr: "record.project.id", overrides: true },
    ],
    resources: [
      { key: "site:configure", cells: { admin: "allow" } },
      { key: "org:delete", scope: "org", cells: { admin: "allow", viewer: ["own"] } },
      { key: "trace:delete", scope: "project", cells: { admin: "allow" } },
    ],
  },
);
