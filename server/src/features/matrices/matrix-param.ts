import type { Context } from "hono";
import type { AppEnv } from "../../platform/http/routing";
import { requireMatrix, type StoredMatrix } from "./store";

/** The matrix that the route's `{slug}` names. */
export function matrixFromRoute(context: Context<AppEnv>): StoredMatrix {
  return requireMatrix(context.var.db, context.req.param("slug") ?? "");
}
