import { LIMITS, limitError } from "@rolegrid/shared/matrix/limits";
import type { MiddlewareHandler } from "hono";
import { bodyLimit } from "hono/body-limit";
import { createMiddleware } from "hono/factory";
import { findCaller } from "../features/accounts/caller";
import { callerOfToken } from "../features/accounts/tokens";
import { sessionOwner } from "../features/auth/sessions";
import { findMatrix } from "../features/matrices/matrices";
import { requirePermission } from "../features/permissions/explain";
import type { Permission } from "../features/permissions/generated";
import type { AppEnv } from "../platform/http/routing";
import { Refusal } from "../platform/refusal";

const OPEN_PATHS = new Set(["/api/health", "/api/openapi.json", "/api/setup"]);
const OPEN_BODY_BYTES = 16 * 1024;

export const isOpen = (path: string): boolean => OPEN_PATHS.has(path) || path.startsWith("/api/auth/");

/** Closed unless listed above, so a new route cannot be open by mistake. */
export const requireCaller = createMiddleware<AppEnv>(async (context, next) => {
  if (!isOpen(context.req.path)) {
    const { db } = context.var;
    // Only Bearer: a proxy in front may use another scheme for itself.
    const token = /^Bearer\s+(.*)$/i.exec(context.req.header("authorization") ?? "")?.[1];
    const caller = token === undefined ? findCaller(db, await sessionOwner(context)) : callerOfToken(db, token);
    if (!caller)
      throw new Refusal("signed-out", { message: "You are not signed in.", remedy: "Sign in, or send an API token." });
    context.set("account", caller);
  }
  await next();
});

/** Judged on the matrix in the path. One that does not exist is refused like one that is closed to the caller. */
export function permissionGuard(permission: Permission): MiddlewareHandler<AppEnv> {
  return async (context, next) => {
    const slug = context.req.param("slug");
    const matrixId = slug === undefined ? undefined : (findMatrix(context.var.db, slug)?.id ?? -1);
    requirePermission(context.var.account, permission, matrixId);
    await next();
  };
}

/** Browsers name the page that a write comes from. Other programs send no origin, and no cookie that they were not given. */
export const refuseOtherSites = createMiddleware<AppEnv>(async (context, next) => {
  const { publicUrl } = context.var.config;
  const origin = context.req.header("origin");
  const isOurs = publicUrl
    ? origin === publicUrl.origin
    : URL.parse(origin ?? "")?.host === new URL(context.req.url).host;
  if (!["GET", "HEAD"].includes(context.req.method) && origin !== undefined && !isOurs) {
    throw new Refusal("forbidden", {
      message: "This request comes from another site.",
      remedy: publicUrl
        ? `Open Rolegrid at ${publicUrl.origin}.`
        : "Open Rolegrid at its own address. Behind a proxy, start it with --public-url.",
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
