import { readFile } from "node:fs/promises";
import { join } from "node:path";
import type { Handler, MiddlewareHandler } from "hono";
import { NONCE, secureHeaders } from "hono/secure-headers";
import { WEB_FOLDER } from "../paths";

/** Vite writes it into the page; see `cspNonce` in its configuration. */
const NONCE_PLACEHOLDER = "ROLEGRID_NONCE";

export function securityHeaders(publicUrl: URL | undefined): MiddlewareHandler {
  return secureHeaders({
    strictTransportSecurity: publicUrl?.protocol === "https:" && "max-age=31536000",
    xFrameOptions: "DENY",
    contentSecurityPolicy: {
      defaultSrc: ["'none'"],
      scriptSrc: ["'self'"],
      // Dialogs add a style element of their own, to stop the page behind them from scrolling.
      styleSrc: ["'self'", NONCE],
      imgSrc: ["'self'"],
      fontSrc: ["'self'"],
      connectSrc: ["'self'"],
      formAction: ["'self'"],
      baseUri: ["'none'"],
      frameAncestors: ["'none'"],
    },
  });
}

/** What a page asks for as it starts (web/src/app/start.ts). The browser fetches it while the scripts load. */
function firstRequestsOf({ pathname, searchParams }: URL): string[] {
  const slug = /^\/m\/([\w-]+)(\/|$)/.exec(pathname)?.[1];
  const version = searchParams.get("version")?.match(/^\d+$/)?.[0] ?? "newest";
  const matrix = `/api/matrices/${slug}`;
  return [...(slug ? [`${matrix}/versions/${version}`, matrix] : []), "/api/auth/session"];
}

export const servePage: Handler = async (context) => {
  for (const path of firstRequestsOf(new URL(context.req.url)))
    context.header("Link", `<${path}>; rel=preload; as=fetch; crossorigin`, { append: true });
  const page = await readFile(join(WEB_FOLDER, "index.html"), "utf8");
  return context.html(page.replaceAll(NONCE_PLACEHOLDER, context.get("secureHeadersNonce") ?? ""));
};
