import { InputError } from "@rolegrid/shared/input-error";
import type { ErrorHandler } from "hono";
import { HTTPException } from "hono/http-exception";
import type { Logger } from "pino";
import { Refusal } from "../refusal";

const bodyOf = ({ message, problems }: InputError): object => ({ message, problems });

/** Every failure leaves as `{ message, problems }`. */
export function errorHandler(log: Logger): ErrorHandler {
  return (error, context) => {
    if (error instanceof InputError) return context.json(bodyOf(error), error instanceof Refusal ? error.status : 400);
    if (error instanceof HTTPException && error.status < 500) {
      const problem = {
        message: `${error.message || "The request was refused"}.`,
        remedy: "See /api/openapi.json for what this route takes.",
      };
      return context.json(bodyOf(new InputError(problem)), error.status);
    }
    log.error({ err: error, method: context.req.method, path: context.req.path }, "request failed");
    const problem = {
      message: "Something went wrong on the server.",
      remedy: "Try again; the server's log has the details.",
    };
    return context.json(bodyOf(new InputError(problem)), 500);
  };
}
