import { readFile } from "node:fs/promises";
import { join } from "node:path";
import type { Handler, MiddlewareHandler } from "hono";
import { NONCE, secureHeaders } from "hono/secure-headers";
import { WEB_FOLDER } from "../paths";

/** Vite's `cspNonce` option writes this into index.html. Each response replaces it with a fresh nonce. */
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

export const servePage: Handler = async (context) => {
  const page = await readFile(join(WEB_FOLDER, "index.html"), "utf8");
  return context.html(page.replaceAll(NONCE_PLACEHOLDER, context.get("secureHeadersNonce") ?? ""));
};
