import { serveStatic } from "@hono/node-server/serve-static";
import type { OpenAPIHono } from "@hono/zod-openapi";
import type { Context } from "hono";
import { secureHeaders } from "hono/secure-headers";
import type { Logger } from "pino";
import { WEB_FOLDER } from "../paths";
import { Refusal } from "../refusal";
import { VERSION } from "../version";
import { api } from "./api";
import { errorHandler } from "./errors";
import { limitBody, refuseOtherSites, requireSession } from "./guards";
import { type AppEnv, errorSchema, routes, type Services } from "./routing";

const cacheControl = (value: string) => async (context: Context, next: () => Promise<void>) => {
  await next();
  context.header("Cache-Control", context.res.ok ? value : "no-store");
};

export function createApp(services: Services, log: Logger): OpenAPIHono<AppEnv> {
  const app = routes();
  app.onError(errorHandler(log));
  app.use(secureHeaders({ strictTransportSecurity: false, xFrameOptions: "DENY" }));
  app.use(async (context, next) => {
    context.set("store", services.store);
    context.set("auth", services.auth);
    context.set("setupToken", services.setupToken);
    await next();
  });

  app.use("/api/*", cacheControl("no-store"), refuseOtherSites, requireSession, limitBody);
  app.route("/api", api);
  app.openAPIRegistry.register("Error", errorSchema);
  app.doc31("/api/openapi.json", {
    openapi: "3.1.0",
    info: {
      title: "Rolegrid",
      version: VERSION,
      description:
        "All routes but health, set-up and sign-in need a session. A refusal has a 4xx status and the Error schema.",
    },
  });
  app.all("/api/*", () => {
    throw new Refusal("not-found", { message: "There is no such route.", remedy: "See /api/openapi.json." });
  });

  // An asset's name changes with its content. Any other address is a page of the web app.
  app.get(
    "/assets/*",
    cacheControl("public, max-age=31536000, immutable"),
    serveStatic({ root: WEB_FOLDER }),
    (context) => context.notFound(),
  );
  app.get("*", cacheControl("no-cache"), serveStatic({ root: WEB_FOLDER, path: "index.html" }));
  return app;
}
