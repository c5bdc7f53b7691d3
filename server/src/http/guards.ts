import { LIMITS, limitError } from "@rolegrid/shared/matrix/limits";
import { bodyLimit } from "hono/body-limit";
import { createMiddleware } from "hono/factory";
import { accountOf } from "../accounts/auth";
import { Refusal } from "../refusal";
import type { AppEnv } from "./routing";

const OPEN_PATHS = new Set(["/api/health", "/api/openapi.json", "/api/setup"]);
const OPEN_BODY_BYTES = 16 * 1024;

const isOpen = (path: string): boolean => OPEN_PATHS.has(path) || path.startsWith("/api/auth/");

/** Closed unless listed above, so a new route cannot be open by mistake. */
export const requireSession = createMiddleware<AppEnv>(async (context, next) => {
  if (!isOpen(context.req.path)) {
    const account = await accountOf(context);
    if (!account)
      throw new Refusal("signed-out", { message: "You are not signed in.", remedy: "Sign in and try again." });
    context.set("account", account);
  }
  await next();
});

/** Browsers name the page that a write comes from. Other programs send no origin, and no cookie that they were not given. */
export const refuseOtherSites = createMiddleware(async (context, next) => {
  const origin = context.req.header("origin");
  const isWrite = !["GET", "HEAD"].includes(context.req.method);
  if (isWrite && origin !== undefined && URL.parse(origin)?.host !== new URL(context.req.url).host) {
    throw new Refusal("forbidden", {
      message: "This request comes from another site.",
      remedy: "Open Rolegrid at its own address. A proxy in front of it must pass on the Host header.",
    });
  }
  await next();
});

export const limitBody = createMiddleware((context, next) =>
  bodyLimit({
    maxSize: isOpen(context.req.path) ? OPEN_BODY_BYTES : LIMITS.uploadBytes,
    onError() {
      const tooLong = { message: "The request is too long.", remedy: "Send only the fields that this route takes." };
      throw new Refusal("too-large", isOpen(context.req.path) ? tooLong : limitError("uploadBytes").problems);
    },
  })(context, next),
);
