import { memberships, USERS } from "./data";
import { createGuards } from "./generated/next-guards";

export const { proxy, currentUser, requirePermission, withPermission, me } = createGuards({
  // For the demonstration, the cookie simply names a user. A real application reads its session here.
  getUser(headers, { scope }) {
    const id = /(?:^|; )demo-user=([^;]+)/.exec(headers.get("cookie") ?? "")?.[1];
    const user = USERS.find((one) => one.id === id);
    // A request about one world needs only the roles in that world.
    const scopedRoles = memberships
      .filter(({ userId, worldId }) => userId === id && (scope.world === undefined || worldId === scope.world))
      .map(({ role, worldId }) => ({ role, scope: { world: worldId } }));
    return user && { ...user, scopedRoles };
  },
  scope: (params) => ({ world: params.id }),
  guardedInPage: ["/worlds/[id]"],
});
