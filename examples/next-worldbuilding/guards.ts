import { USERS } from "./data";
import { createGuards } from "./generated/next-guards";

export const { proxy, currentUser, requirePermission, withPermission, me } = createGuards({
  // For the demonstration, the cookie simply names a user. A real application reads its session here.
  getUser(headers) {
    const id = /(?:^|; )demo-user=([^;]+)/.exec(headers.get("cookie") ?? "")?.[1];
    return USERS.find((user) => user.id === id);
  },
  guardedInPage: ["/worlds/[id]", "world:export"],
});
