import type { Permission } from "./generated";

/** Declares the permission that a route needs. `createApp` enforces it. */
export function needs(permission: Permission | "nothing"): { "x-permission"?: Permission; security?: [] } {
  return permission === "nothing" ? { security: [] } : { "x-permission": permission };
}
