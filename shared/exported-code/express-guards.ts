import type { Request, RequestHandler } from "express";
// #region guard-core
import {
  type GuardOptions,
  judge,
  permissionsOf,
  REFUSALS,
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
      judge(setup, request, requirement, options, [request])
        .then((verdict) => {
          if ("status" in verdict) return void response.status(verdict.status).json(REFUSALS[verdict.status]);
          response.locals["user"] = verdict.user;
          if (verdict.record) response.locals["record"] = verdict.record;
          next();
        })
        // Express would take next(undefined) or next("route") for leave to go on.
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
