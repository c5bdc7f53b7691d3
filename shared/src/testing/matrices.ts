import { parseMatrix } from "../matrix/parse";
import { PRESET_CONDITIONS } from "../matrix/presets";

/** A matrix from a few lines: `matrixOf({ user: {}, editor: { inherits: ["user"] } }, { read: { user: "allow" } })`. */
export function matrixOf(roles, cellsByResource = {}, rest = {}) {
  return parseMatrix({
    format: "rolegrid/1",
    name: "Test",
    roles: Object.entries(roles).map(([key, role]) => ({ key, ...role })),
    conditions: [PRESET_CONDITIONS.own, PRESET_CONDITIONS.invited],
    resources: Object.entries(cellsByResource).map(([key, cells]) => ({ key, cells })),
    ...rest,
  });
}

/** Organisations and their projects, with one resource in each and one that is global. */
export const tenantMatrix = ({ overrides = false } = {}) =>
  matrixOf(
    { viewer: {}, admin: { inherits: ["viewer"] }, blocked: {} },
    {},
    {
      scopes: [
        { key: "org", name: "Organisation" },
        { key: "project", name: "Project", within: "org", overrides },
      ],
      conditions: [],
      resources: [
        { key: "site:configure", cells: { admin: "allow" } },
        { key: "org:delete", scope: "org", cells: { admin: "allow" } },
        { key: "trace:read", scope: "project", cells: { viewer: "allow" } },
      ],
    },
  );
