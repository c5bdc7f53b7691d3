import type { Context } from "hono";
import type { AppEnv } from "./routing";

/** Behind a trusted proxy, the address that the proxy added; anything before it is the client's own claim. */
export function clientAddress(context: Context<AppEnv>): string {
  const forwarded = context.var.config.trustProxy && context.req.header("x-forwarded-for")?.split(",").at(-1)?.trim();
  return forwarded || (context.env?.incoming?.socket.remoteAddress ?? "unknown");
}
