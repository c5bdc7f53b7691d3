// A stand-in for the constants that src/export/orm/seed.ts writes from the matrix.
export type UserId = string;
export type Time = Date;

export const NAME = "Example";
export const HASH = "0000";
export const UNKNOWN_VERSION = "unknown";
export const FOREIGN_TABLE = "A table was not made by Rolegrid.";
export const OTHER_MATRIX = "The database holds another matrix.";
export const ROLES = new Map([["editor", "Editor"]]);
export const PERMISSIONS = new Map([["post:edit", "Edit a post"]]);
export const ALLOWS: [permission: string, roles: string[]][] = [];
export const CONDITIONAL: [permission: string, condition: string, roles: string[]][] = [
  ["post:edit", "own", ["editor"]],
];
export const SUCCESSORS = new Map([["author", "editor"]]);
export const RESTRICT_API_ROLES = "DO $$ BEGIN END $$";
export const PERMISSION_SCOPES: [permission: string, depth: number, scope: string, overrides: number][] = [
  ["post:edit", 1, "org", 0],
];
