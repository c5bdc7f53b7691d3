import type { tokens } from "../../platform/db/schema";
import type { AccountRole } from "../../platform/db/schema/account-roles";
import type { Actor } from "../activity/actor";

/** An account that is not disabled, as it is at this moment, perhaps acting through one of its tokens. */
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
