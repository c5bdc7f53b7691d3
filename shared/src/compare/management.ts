import { canManage } from "../access/levels";
import { unique } from "../collections";
import { findByKey } from "../matrix/lookup";
import type { Role } from "../matrix/schema";

/** The roles that one role may newly manage, and those that it no longer may. */
export interface ManagementChange {
  role: string;
  gained: string[];
  lost: string[];
}

/**
 * Only roles that exist on both sides count as managed. Otherwise every new role would be a gain for the highest role.
 */
export function managementChanges(before: readonly Role[], after: readonly Role[]): ManagementChange[] {
  const sides = unique([...after, ...before].map((role) => role.key)).map((key) => ({
    key,
    old: findByKey(before, key),
    current: findByKey(after, key),
  }));
  if (sides.every(({ old, current }) => old?.level === current?.level && old?.managesPeers === current?.managesPeers))
    return [];

  return sides.flatMap((manager) => {
    const change: ManagementChange = { role: manager.key, gained: [], lost: [] };
    for (const { key, old, current } of sides) {
      if (!old || !current) continue;
      const could = manager.old !== undefined && canManage(before, manager.old, old);
      const can = manager.current !== undefined && canManage(after, manager.current, current);
      if (could !== can) change[can ? "gained" : "lost"].push(key);
    }
    return change.gained.length + change.lost.length > 0 ? change : [];
  });
}
