import type { IncomingMessage } from "node:http";
import { can, type Permission, type User } from "./permissions";

// TODO: give the signed-in user as { id, roles }. Until then, every caller is treated as a visitor.
async function getUser(_request: IncomingMessage): Promise<User | null> {
  return null;
}

export async function isAllowed(request: IncomingMessage, permission: Permission): Promise<boolean> {
  return can(await getUser(request), permission);
}
