import { createGuards } from "./express-guards.js";

export const { requirePermission } = createGuards({
  // TODO: give the signed-in user as { id, roles }. Until then, every caller is treated as a visitor.
  getUser: (): { id: string; roles: string[] } | null => null,
});
