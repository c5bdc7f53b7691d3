import { LIMITS, limitError } from "@rolegrid/shared/matrix/limits";
import type { MiddlewareHandler } from "hono";
import { bodyLimit } from "hono/body-limit";
import { createMiddleware } from "hono/factory";
import { authenticateToken } from "../features/accounts/tokens";
import { sessionCaller } from "../features/auth/sessions";
import { findMatrix } from "../features/matrices/store";
import { requirePermission } from "../features/permissions/explain";
import type { Permission } from "../features/permissions/generated";
import type { AppEnv } from "../platform/http/routing";
import { Refusal } from "../platform/refusal";

const PUBLIC_PATHS = new Set(["/api/health", "/api/openapi.json", "/api/setup"]);
const PUBLIC_BODY_BYTES = 16 * 1024;

export const isPublicPath = (path: string): boolean => PUBLIC_PATHS.has(path) || path.startsWith("/api/auth/");

/** Requires a session or a token on every path that is not listed as public, so a new route is protected by default. */
export const requireCaller = createMiddleware<AppEnv>(async (context, next) => {
  if (!isPublicPath(context.req.path)) {
    const { db } = context.var;
    // Ignore other schemes: a reverse proxy may use Basic authentication for itself.
    const token = /^Bearer\s+(.*)$/i.exec(context.req.header("authorization") ?? "")?.[1];
    const caller = token === undefined ? await sessionCaller(context) : authenticateToken(db, token);
    if (!caller)
      throw new Refusal("signed-out", { message: "You are not signed in.", remedy: "Sign in, or send an API token." });
    context.set("account", caller);
  }
  await next();
});

/** Checks the permission on the matrix in the path. An unknown slug is refused like a forbidden one, so slugs cannot be probed. */
export function permissionGuard(permission: Permission): MiddlewareHandler<AppEnv> {
  return async (context, next) => {
    const slug = context.req.param("slug");
    const matrixId = slug === undefined ? undefined : (findMatrix(context.var.db, slug)?.id ?? -1);
    requirePermission(context.var.account, permission, matrixId);
    await next();
  };
}

/** CSRF protection: refuses a write whose Origin is another site. Clients other than browsers send no Origin, and pass. */
export const refuseCrossSiteWrites = createMiddleware<AppEnv>(async (context, next) => {
  const { publicUrl } = context.var.config;
  const origin = context.req.header("origin");
  const isSameOrigin = publicUrl
    ? origin === publicUrl.origin
    : URL.parse(origin ?? "")?.host === new URL(context.req.url).host;
  if (!["GET", "HEAD"].includes(context.req.method) && origin !== undefined && !isSameOrigin) {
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
    maxSize: isPublicPath(context.req.path) ? PUBLIC_BODY_BYTES : LIMITS.uploadBytes,
    onError() {
      const tooLong = { message: "The request is too long.", remedy: "Send only the fields that this route takes." };
      throw new Refusal("too-large", isPublicPath(context.req.path) ? tooLong : limitError("uploadBytes").problems);
    },
  })(context, next),
);
