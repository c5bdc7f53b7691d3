import { InputError } from "@rolegrid/shared/input-error";
import type { Context, ErrorHandler } from "hono";
import { HTTPException } from "hono/http-exception";
import { recordAlone } from "../features/activity/write";
import { findMatrix } from "../features/matrices/store";
import { storageProblem } from "../platform/db/storage-problem";
import type { AppEnv } from "../platform/http/routing";
import { Refusal } from "../platform/refusal";

const bodyOf = ({ message, problems }: InputError): object => ({ message, problems });

/**
 * Logs a refusal in its own transaction, because the refused one has been rolled back. Anonymous requests are not
 * logged, since anyone could flood the log with them.
 */
function recordRefusal({ req, var: { db, account } }: Context<AppEnv>, { status, problems }: Refusal): void {
  if (!account || (status !== 403 && status !== 409)) return;
  const slug = /^\/api\/matrices\/([^/]+)/.exec(req.path)?.[1] ?? "";
  recordAlone(db, account, "refusal.request", findMatrix(db, slug)?.id ?? null, {
    request: `${req.method} ${req.path.slice(0, 300)}`,
    reason: problems.map(({ message }) => message).join(" "),
  });
}

/** Turns every error into a JSON response of the form `{ message, problems }`. */
export const handleError: ErrorHandler<AppEnv> = (error, context) => {
  const logFailure = (err: unknown): void =>
    context.var.log.error({ err, method: context.req.method, path: context.req.path }, "request failed");
  try {
    if (error instanceof Refusal) recordRefusal(context, error);
  } catch (failure) {
    // Send the refusal even if it could not be logged.
    logFailure(failure);
  }
  if (error instanceof InputError) return context.json(bodyOf(error), error instanceof Refusal ? error.status : 400);
  if (error instanceof HTTPException && error.status < 500) {
    const problem = {
      message: `${error.message || "The request was refused"}.`,
      remedy: "See /api-reference for what this route takes.",
    };
    return context.json(bodyOf(new InputError(problem)), error.status);
  }
  logFailure(error);
  const storage = storageProblem(error);
  if (storage) return context.json(bodyOf(new InputError(storage)), 507);
  const problem = {
    message: "Something went wrong on the server.",
    remedy: "Try again; the server's log has the details.",
  };
  return context.json(bodyOf(new InputError(problem)), 500);
};
