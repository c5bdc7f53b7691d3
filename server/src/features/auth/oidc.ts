import * as client from "openid-client";
import { z } from "zod";
import type { OidcConfig } from "../../platform/config";

export interface Identity {
  /** Issuer and subject: the only pair that a provider promises never to reuse. */
  subject: string;
  name?: string;
  email?: string;
  groups: string[];
}

/** Kept in the browser between the two halves of a sign-in. */
export const pendingSchema = z.object({ verifier: z.string(), state: z.string(), nonce: z.string() });
type Pending = z.output<typeof pendingSchema>;

/** Asked each time, so that the server starts while the provider is down. */
function discover({ issuer, clientId, clientSecret }: OidcConfig): Promise<client.Configuration> {
  const authentication = clientSecret ? client.ClientSecretBasic(clientSecret) : client.None();
  const execute = [
    client.enableNonRepudiationChecks,
    ...(issuer.protocol === "http:" ? [client.allowInsecureRequests] : []),
  ];
  return client.discovery(issuer, clientId, undefined, authentication, { execute, timeout: 10 });
}

export async function beginOidc(config: OidcConfig, callback: string): Promise<{ url: URL; pending: Pending }> {
  const pending = {
    verifier: client.randomPKCECodeVerifier(),
    state: client.randomState(),
    nonce: client.randomNonce(),
  };
  const url = client.buildAuthorizationUrl(await discover(config), {
    redirect_uri: callback,
    scope: config.scope,
    state: pending.state,
    nonce: pending.nonce,
    code_challenge: await client.calculatePKCECodeChallenge(pending.verifier),
    code_challenge_method: "S256",
  });
  return { url, pending };
}

const textOf = (claim: unknown): string | undefined => (typeof claim === "string" && claim.trim()) || undefined;

export async function finishOidc(config: OidcConfig, calledAt: URL, pending: Pending): Promise<Identity> {
  const provider = await discover(config);
  const granted = await client.authorizationCodeGrant(provider, calledAt, {
    pkceCodeVerifier: pending.verifier,
    expectedState: pending.state,
    expectedNonce: pending.nonce,
  });
  const signed = granted.claims();
  if (!signed) throw new Error("The provider sent no ID token");
  // Some providers put these claims in the ID token, and others only in the user info.
  const isEnough = (signed.email && signed[config.groupsClaim]) || !provider.serverMetadata().userinfo_endpoint;
  const info = isEnough ? {} : await client.fetchUserInfo(provider, granted.access_token, signed.sub);
  const claims: Record<string, unknown> = { ...info, ...signed };
  return {
    subject: `${signed.iss} ${signed.sub}`,
    name: textOf(claims.name),
    email: textOf(claims.email),
    groups: [claims[config.groupsClaim]].flat().flatMap((group) => textOf(group) ?? []),
  };
}
