import type { Role } from "../matrix/schema";
import { memoize } from "../memoize";

const highestLevel = memoize((roles: readonly Role[]) => Math.max(...roles.map((role) => role.level ?? -Infinity)));

export function canManage(roles: readonly Role[], manager: Role, target: Role): boolean {
  if (manager.level === undefined) return false;
  if (manager.level === highestLevel(roles)) return true;
  if (target.level === undefined) return false;
  return target.level < manager.level || (manager.managesPeers === true && target.level === manager.level);
}
