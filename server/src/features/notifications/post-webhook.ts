import { once } from "node:events";
import http from "node:http";
import https from "node:https";
import { Webhook as Signer } from "standardwebhooks";
import { SECOND } from "../../platform/durations";
import { resolveHost } from "./addresses";
import type { Webhook } from "./webhook-store";

/** Returns the HTTP status for the delivery log, and throws unless it is 2xx. Redirects are not followed. */
export async function postWebhook(
  webhook: Webhook,
  { messageId, body }: { messageId: string; body: string },
  allowed: readonly string[],
): Promise<string> {
  const url = new URL(webhook.url);
  const { address, servername } = await resolveHost(url.hostname, allowed);
  const now = new Date();
  const request = (url.protocol === "https:" ? https : http).request(url, {
    method: "POST",
    hostname: address,
    servername,
    agent: false,
    signal: AbortSignal.timeout(15 * SECOND),
    headers: {
      host: url.host,
      "content-type": "application/json",
      "user-agent": "Rolegrid",
      "webhook-id": messageId,
      "webhook-timestamp": Math.floor(now.getTime() / SECOND),
      "webhook-signature": new Signer(webhook.secret).sign(messageId, now, body),
    },
  });
  const [{ statusCode = 0 }] = (await once(request.end(body), "response")) as [http.IncomingMessage];
  // Never read the response body: showing it in the delivery log would let an admin read internal servers.
  request.destroy();
  if (statusCode >= 200 && statusCode < 300) return `HTTP ${statusCode}`;
  throw new Error(`HTTP ${statusCode}${statusCode >= 300 && statusCode < 400 ? ": redirects are not followed" : ""}`);
}
