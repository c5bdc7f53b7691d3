import type { Request, RequestHandler } from "express";
// #region guard-core
import {
  type GuardOptions,
  authorize,
  permissionsOf,
  ERROR_BODIES,
  type Requirement,
  type Setup,
  SIGNED_IN,
  type User,
} from "./parts/guard-core.js";
// #endregion

type Input = Request;
type Guard = RequestHandler;

function createMiddleware<Subject extends User>(setup: Setup<Subject>) {
  /** Later handlers find the user and the loaded record in response.locals. */
  function guard(requirement: Requirement, options: GuardOptions<Subject> = {}): Guard {
    return (request: Input, response, next) => {
      authorize(setup, request, requirement, options, [request])
        .then((result) => {
          if ("status" in result) return void response.status(result.status).json(ERROR_BODIES[result.status]);
          response.locals["user"] = result.user;
          if (result.record) response.locals["record"] = result.record;
          next();
        })
        // Always pass an Error, because Express lets the request continue on next(undefined) and next("route").
        .catch((error) => next(error instanceof Error ? error : new Error(String(error))));
    };
  }

  const me: Guard = (request, response, next) =>
    guard(SIGNED_IN)(request, response, (error?: unknown) =>
      error ? next(error) : response.set("Cache-Control", "no-store").json(permissionsOf(response.locals["user"])),
    );

  return { guard, me };
}

// #region create-guards
export { createGuards } from "./parts/create-guards.js";
export { createMiddleware, type Guard };
// #endregion
