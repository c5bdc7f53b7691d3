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
