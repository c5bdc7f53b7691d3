import type { AccountRole } from "../../platform/account-roles";
import type { tokens } from "../../platform/db/schema";
import type { Actor } from "../activity/actor";

/** The enabled account that makes a request, with its current roles. `token` is set if it acts through an API token. */
export interface Caller extends Actor {
  id: string;
  email: string;
  role: AccountRole | null;
  matrixRoles: Map<number, AccountRole>;
  token?: typeof tokens.$inferSelect;
}

declare module "hono" {
  interface ContextVariableMap {
    /** Set on every route that needs a session or a token. */
    account: Caller;
  }
}
