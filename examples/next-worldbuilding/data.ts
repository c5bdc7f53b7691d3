// Made-up data, kept in memory. Each user is named after their role.

export interface World {
  id: string;
  name: string;
  ownerId: string;
  invitedIds: string[];
  visibility: "public" | "private";
}

export const USERS = ["user", "creator", "editor", "admin"].map((role) => ({ id: `a-${role}`, roles: [role] }));

// Next.js loads this module once for the pages and once for the route handlers.
const shared: typeof globalThis & { worlds?: World[] } = globalThis;
shared.worlds ??= [
  { id: "harbour", name: "Open Harbour", ownerId: "nobody", invitedIds: [], visibility: "public" },
  { id: "vault", name: "Sealed Vault", ownerId: "nobody", invitedIds: [], visibility: "private" },
  { id: "guild", name: "Guild Hall", ownerId: "nobody", invitedIds: ["a-user", "a-creator"], visibility: "private" },
  { id: "garden", name: "Glass Garden", ownerId: "a-creator", invitedIds: [], visibility: "private" },
];
export const worlds = shared.worlds;

export const findWorld = (id: unknown): World | undefined => worlds.find((world) => world.id === id);
