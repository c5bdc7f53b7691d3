import type { Context as HonoContext, MiddlewareHandler } from "hono";
// #region guard-core
import {
  type GuardOptions,
  authorize,
  describeUser,
  ERROR_BODIES,
  type Requirement,
  type Setup,
  type User,
} from "./parts/guard-core.js";
// #endregion

type Input = HonoContext;
type Guard = MiddlewareHandler;

function createMiddleware<Subject extends User>(setup: Setup<Subject>) {
  /** Later handlers find the user and the loaded record with c.get("user") and c.get("record"). */
  function guard(requirement: Requirement, options: GuardOptions<Subject> = {}): Guard {
    return async (c, next) => {
      const result = await authorize(setup, c, c.req.param(), requirement, options, [c]);
      if ("status" in result) return c.json(ERROR_BODIES[result.status], result.status);
      c.set("user", result.user);
      if (result.record) c.set("record", result.record);
      return next();
    };
  }

  const me = async (c: Input): Promise<Response> => {
    const body = await describeUser(setup, c, c.req.param());
    return body ? c.json(body, 200, { "Cache-Control": "no-store" }) : c.json(ERROR_BODIES[401], 401);
  };

  return { guard, me };
}

// #region create-guards
export { createGuards } from "./parts/create-guards.js";
export { createMiddleware };
// #endregion
