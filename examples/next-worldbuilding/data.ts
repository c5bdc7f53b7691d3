// Made-up data, kept in memory. Each user is named after their role.
import type { Role } from "./generated/permissions";

export interface World {
  id: string;
  name: string;
  visibility: "public" | "private";
}

interface Membership {
  userId: string;
  role: Role;
  worldId: string;
}

const SITE_ROLES: Role[] = ["user", "creator", "editor", "admin"];
export const WORLD_ROLES: Role[] = ["viewer", "collaborator", "game-master", "publisher", "world-owner"];

export const USERS = [
  ...SITE_ROLES.map((role) => ({ id: `a-${role}`, roles: [role] })),
  ...["vault", "guild"].flatMap((worldId) =>
    WORLD_ROLES.map((role) => ({ id: `${worldId}-${role}`, roles: ["user"] })),
  ),
];

// Next.js loads this module once for the pages and once for the route handlers.
const shared: typeof globalThis & { worlds?: World[]; memberships?: Membership[] } = globalThis;
shared.worlds ??= [
  { id: "harbour", name: "Open Harbour", visibility: "public" },
  { id: "vault", name: "Sealed Vault", visibility: "private" },
  { id: "guild", name: "Guild Hall", visibility: "private" },
  { id: "garden", name: "Glass Garden", visibility: "private" },
];
shared.memberships ??= [
  { userId: "a-creator", role: "world-owner", worldId: "garden" },
  { userId: "a-creator", role: "viewer", worldId: "guild" },
  ...["vault", "guild"].flatMap((worldId) =>
    WORLD_ROLES.map((role) => ({ userId: `${worldId}-${role}`, role, worldId })),
  ),
];
export const worlds = shared.worlds;
export const memberships = shared.memberships;

export const findWorld = (id: unknown): World | undefined => worlds.find((world) => world.id === id);
