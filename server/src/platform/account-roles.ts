/** From least to most privileged. */
export const ACCOUNT_ROLES = ["viewer", "editor", "approver", "admin"] as const;
export type AccountRole = (typeof ACCOUNT_ROLES)[number];

/** Each is the role `token:SCOPE` in the dashboard's matrix. */
export const TOKEN_SCOPES = ["read", "edit", "publish", "deploy", "usage", "erase"] as const;
export type TokenScope = (typeof TOKEN_SCOPES)[number];
