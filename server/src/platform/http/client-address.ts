import type { Context } from "hono";
import type { AppEnv } from "./routing";

/** Behind a trusted proxy, only the last X-Forwarded-For address is used. The client can forge the earlier ones. */
export function clientAddress(context: Context<AppEnv>): string {
  const forwarded = context.var.config.trustProxy && context.req.header("x-forwarded-for")?.split(",").at(-1)?.trim();
  return forwarded || (context.env?.incoming?.socket.remoteAddress ?? "unknown");
}
