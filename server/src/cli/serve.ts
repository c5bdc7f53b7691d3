import { isIP } from "node:net";
import { InputError } from "@rolegrid/shared/input-error";
import { type Command, InvalidArgumentError, Option } from "commander";
import type { OidcConfig } from "../platform/config";
import { command, type DataOption, parseOrigin } from "./options";

interface Options extends DataOption {
  port: number;
  host: string;
  publicUrl?: URL;
  trustProxy?: boolean;
  allowAddress?: string[];
  oidcIssuer?: URL;
  oidcClientId?: string;
  oidcScope: string;
  oidcGroupsClaim: string;
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError("Use a number from 0 to 65535.");
  return Number(text);
}

function parseAddresses(text: string, earlier: string[] = []): string[] {
  const ranges = text.split(",").map((range) => range.trim());
  for (const range of ranges) {
    const [, address = "", bits = "0"] = /^([\da-f.:]+)(?:\/(\d+))?$/i.exec(range) ?? [];
    if (isIP(address) === 0 || Number(bits) > (isIP(address) === 4 ? 32 : 128))
      throw new InvalidArgumentError("Give an IP address, or a range such as 10.1.0.0/16.");
  }
  return [...earlier, ...ranges];
}

function parseIssuer(text: string): URL {
  const url = URL.parse(text);
  const isLocal = url?.protocol === "http:" && ["localhost", "127.0.0.1", "[::1]"].includes(url.hostname);
  if (url && (url.protocol === "https:" || isLocal)) return url;
  throw new InvalidArgumentError("Give the provider's https address.");
}

function oidcOf({
  oidcIssuer: issuer,
  oidcClientId: clientId,
  oidcScope: scope,
  oidcGroupsClaim: groupsClaim,
}: Options): OidcConfig | undefined {
  // The secret has no flag, because other users of the machine can read a process's arguments.
  const clientSecret = process.env.ROLEGRID_OIDC_CLIENT_SECRET;
  if (issuer && clientId) return { issuer, clientId, clientSecret, scope, groupsClaim };
  if (!issuer && !clientId) return undefined;
  throw new InputError({
    message: "Single sign-on is half set up.",
    remedy: "Give both --oidc-issuer and --oidc-client-id.",
  });
}

/** An option that can also be set in the environment. For example, --public-url is ROLEGRID_PUBLIC_URL. */
function setting(flags: string, description: string): Option {
  const option = new Option(flags, description);
  return option.env(`ROLEGRID_${option.name().toUpperCase().replaceAll("-", "_")}`);
}

export function addServe(program: Command): void {
  command(program, "serve", "run the dashboard", "serve --port 8080 --data /var/lib/rolegrid")
    .addOption(new Option("--port <number>", "0 takes a free one").env("PORT").default(4600).argParser(parsePort))
    .addOption(setting("--host <address>", "where to listen").default("127.0.0.1"))
    .addOption(setting("--public-url <url>", "where people open it, behind a proxy").argParser(parseOrigin))
    .option("--trust-proxy", "take the client's address from the proxy's X-Forwarded-For")
    .addOption(
      setting(
        "--allow-address <range>",
        "a private address that webhooks and mail may go to; may be repeated",
      ).argParser(parseAddresses),
    )
    .addOption(setting("--oidc-issuer <url>", "the single sign-on provider").argParser(parseIssuer))
    .addOption(setting("--oidc-client-id <id>", "its secret goes in ROLEGRID_OIDC_CLIENT_SECRET"))
    .addOption(setting("--oidc-scope <scopes>", "what to ask the provider for").default("openid profile email groups"))
    .addOption(setting("--oidc-groups-claim <name>", "the claim that lists a person's groups").default("groups"))
    .action(async (options: Options) => {
      const { port, host, data, publicUrl, trustProxy, allowAddress = [] } = options;
      const config = { publicUrl, trustProxy, allowedAddresses: allowAddress, oidc: oidcOf(options) };
      await (await import("../app/serve")).serve({ port, host, dataDir: data, config });
    });
}
