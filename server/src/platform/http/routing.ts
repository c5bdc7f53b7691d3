import type { HttpBindings } from "@hono/node-server";
import { OpenAPIHono, z } from "@hono/zod-openapi";
import { errorFromFaults, faultsOf } from "@rolegrid/shared/matrix/validate";
import type { Context } from "hono";
import type { Logger } from "pino";
import type { Config } from "../config";
import type { Db } from "../db/connection";

export interface Services {
  db: Db;
  config: Config;
  log: Logger;
  /** The secret of the one-time set-up link. */
  setupToken: string;
}

export interface AppEnv {
  /** Absent for a request that is made in-process. */
  Bindings: Partial<HttpBindings>;
  /** The permissions feature adds `account`, through Hono's `ContextVariableMap`. */
  Variables: Services;
}

/** Marks a route that imports or exports a file. It runs in a worker of its own, so pages do not wait for it. */
export const takesLong = { "x-takes-long": true };

/** Marks a route that saves an edit. It runs in a worker of its own, so saving never waits for other work. */
export const answersAtOnce = { "x-answers-at-once": true };

/** Creates a group of routes. A request that fails validation throws an `InputError`, like any other bad input. */
export function routes(): OpenAPIHono<AppEnv> {
  return new OpenAPIHono<AppEnv>({
    defaultHook(result) {
      // The validator passes the input as `data` on a failure too, although its type leaves that out.
      if (!result.success) throw errorFromFaults(undefined, faultsOf(result.error, Reflect.get(result, "data")));
    },
  });
}

export const errorSchema = z
  .object({
    message: z.string(),
    problems: z.array(
      z.object({
        place: z.string().optional(),
        message: z.string(),
        remedy: z.string(),
        missingScope: z
          .object({ key: z.string(), name: z.string().optional(), within: z.string().optional() })
          .optional()
          .openapi({ description: "The scope that a members file needs, and that the matrix lacks." }),
      }),
    ),
  })
  .openapi("Error");

export const warningsSchema = z.array(
  z.object({ place: z.string().optional(), message: z.string() }).openapi("Warning"),
);

type Json<Schema> = { "application/json": { schema: Schema } };

export function jsonBody<Schema extends z.ZodType>(schema: Schema): { required: true; content: Json<Schema> } {
  return { required: true, content: { "application/json": { schema } } };
}

export function jsonReply<Schema extends z.ZodType>(
  description: string,
  schema: Schema,
): { 200: { description: string; content: Json<Schema> } } {
  return { 200: { description, content: { "application/json": { schema } } } };
}

export const doneReply = jsonReply("Done.", z.object({}));

export const fileBody = {
  required: true,
  description: "The file as it is, at most 64 MB.",
  content: { "application/octet-stream": { schema: { type: "string", format: "binary" } } },
} as const;

export const fileNameQuery = z.string().max(255).default("pasted text");

export async function uploadedFile(context: Context, name: string): Promise<{ name: string; bytes: Uint8Array }> {
  return { name, bytes: new Uint8Array(await context.req.arrayBuffer()) };
}

export const wholeNumber = z.coerce.number<number>().int().min(0);
export const idParams = z.object({ id: wholeNumber });
export const matrixParams = z.object({ slug: z.string() });
export const matrixAndIdParams = matrixParams.extend(idParams.shape);
