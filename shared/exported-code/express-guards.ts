import type { Request, RequestHandler } from "express";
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

type Input = Request;
type Guard = RequestHandler;

/** Express lets the request continue on next(undefined) and next("route"), so a failure must be passed as an Error. */
const asError = (error: unknown): Error => (error instanceof Error ? error : new Error(String(error)));

function createMiddleware<Subject extends User>(setup: Setup<Subject>) {
  /** Later handlers find the user and the loaded record in response.locals. */
  function guard(requirement: Requirement, options: GuardOptions<Subject> = {}): Guard {
    return (request: Input, response, next) => {
      authorize(setup, request, request.params, requirement, options, [request])
        .then((result) => {
          if ("status" in result) return void response.status(result.status).json(ERROR_BODIES[result.status]);
          response.locals["user"] = result.user;
          if (result.record) response.locals["record"] = result.record;
          next();
        })
        .catch((error) => next(asError(error)));
    };
  }

  const me: Guard = (request, response, next) => {
    describeUser(setup, request, request.params)
      .then((body) =>
        body ? response.set("Cache-Control", "no-store").json(body) : response.status(401).json(ERROR_BODIES[401]),
      )
      .catch((error) => next(asError(error)));
  };

  return { guard, me };
}

// #region create-guards
export { createGuards } from "./parts/create-guards.js";
export { createMiddleware, type Guard };
// #endregion
