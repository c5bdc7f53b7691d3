import { serveStatic } from "@hono/node-server/serve-static";
import type { OpenAPIHono, RouteConfig } from "@hono/zod-openapi";
import { buildJsonSchema } from "@rolegrid/shared/matrix/json-schema";
import type { Context, Handler } from "hono";
import { sessionSecret } from "../features/auth/sessions";
import type { Permission } from "../features/permissions/generated";
import { describeApi } from "../platform/http/openapi";
import { securityHeaders, servePage } from "../platform/http/pages";
import { type AppEnv, routes, type Services } from "../platform/http/routing";
import { pauseWrites, waitWhilePaused } from "../platform/http/write-pause";
import { WEB_FOLDER } from "../platform/paths";
import { Refusal } from "../platform/refusal";
import { api } from "./api";
import { handleError } from "./error-handler";
import { isPublicPath, limitBody, permissionGuard, refuseCrossSiteWrites, requireCaller } from "./guards";
import { idempotency } from "./idempotency";

const cacheControl = (value: string) => async (context: Context, next: () => Promise<void>) => {
  await next();
  context.header("Cache-Control", context.res.ok ? value : "no-store");
};

const declaredRoutes = api.openAPIRegistry.definitions
  .filter((definition) => definition.type === "route")
  .map(
    ({ route }) =>
      ({ ...route, honoPath: `/api${route.path.replace(/\{(\w+)\}/g, ":$1")}` }) as RouteConfig & { honoPath: string },
  );

/** Puts each route's declared permission in front of it. A closed route without one stops the server from starting. */
function guardRoutes(app: OpenAPIHono<AppEnv>): void {
  for (const { method, honoPath, "x-permission": permission } of declaredRoutes) {
    if (isPublicPath(honoPath) === (permission !== undefined))
      throw new Error(`${method} ${honoPath} must be open or name a permission`);
    if (permission) app.on(method, honoPath, permissionGuard(permission as Permission));
  }
}

/** A handler that `forward` returns replaces the route's own, and runs after the guards. The main thread uses it for workers. */
export function createApp(
  { db, config, log, setupToken }: Services,
  forward?: (route: RouteConfig) => Handler<AppEnv> | undefined,
): OpenAPIHono<AppEnv> {
  // Create the session secret before any request, so that two threads cannot each create their own.
  sessionSecret(db);
  const app = routes();
  app.onError(handleError);
  app.use(async (context, next) => {
    context.set("db", db);
    context.set("config", config);
    context.set("log", log);
    context.set("setupToken", setupToken);
    await next();
  });
  app.use(securityHeaders(config.publicUrl));

  app.use("/api/*", cacheControl("no-store"), waitWhilePaused, requireCaller, refuseCrossSiteWrites);
  guardRoutes(app);
  app.use("/api/*", limitBody, idempotency());
  for (const route of declaredRoutes) {
    if (route["x-locks-database"]) app.on(route.method, route.honoPath, pauseWrites);
    const handler = forward?.(route);
    if (handler) app.on(route.method, route.honoPath, handler);
  }
  app.route("/api", api);
  let description: string | undefined;
  app.get("/api/openapi.json", (context) => {
    description ??= describeApi(app);
    return context.body(description, 200, { "Content-Type": "application/json" });
  });
  app.all("/api/*", () => {
    throw new Refusal("not-found", { message: "There is no such route.", remedy: "See /api-reference." });
  });

  app.get("/matrix.schema.json", (context) => context.json<object>(buildJsonSchema()));

  // An asset's name changes with its content. Any other address is a page of the web app.
  app.get(
    "/assets/*",
    cacheControl("public, max-age=31536000, immutable"),
    serveStatic({ root: WEB_FOLDER, precompressed: true }),
    (context) => context.notFound(),
  );
  app.get("*", cacheControl("no-store"), servePage);
  return app;
}
