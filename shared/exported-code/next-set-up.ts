import { createGuards } from "./next-guards";

export const { requirePermission, withPermission } = createGuards({
  // TODO: give the signed-in user as { id, roles }. Until then, every caller is treated as a visitor.
  getUser: (): { id: string; roles: string[] } | null => null,
});
