import * as client from "openid-client";
import { z } from "zod";
import type { OidcConfig } from "../../platform/config";

export interface OidcIdentity {
  /** The issuer and the `sub` claim. Unlike an email address, a provider never gives this pair to another person. */
  subject: string;
  name?: string;
  email?: string;
  groups: string[];
}

/** Kept in a cookie between the redirect to the provider and the callback. */
export const authorizationStateSchema = z.object({ verifier: z.string(), state: z.string(), nonce: z.string() });
type AuthorizationState = z.output<typeof authorizationStateSchema>;

/** Discovery runs at each sign-in and not at start-up, so that the server can start while the provider is down. */
function discover({ issuer, clientId, clientSecret }: OidcConfig): Promise<client.Configuration> {
  const authentication = clientSecret ? client.ClientSecretBasic(clientSecret) : client.None();
  const execute = [
    client.enableNonRepudiationChecks,
    ...(issuer.protocol === "http:" ? [client.allowInsecureRequests] : []),
  ];
  return client.discovery(issuer, clientId, undefined, authentication, { execute, timeout: 10 });
}

export async function beginOidc(
  config: OidcConfig,
  callback: string,
): Promise<{ url: URL; pending: AuthorizationState }> {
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

export async function finishOidc(
  config: OidcConfig,
  callbackUrl: URL,
  pending: AuthorizationState,
): Promise<OidcIdentity> {
  const provider = await discover(config);
  const tokens = await client.authorizationCodeGrant(provider, callbackUrl, {
    pkceCodeVerifier: pending.verifier,
    expectedState: pending.state,
    expectedNonce: pending.nonce,
  });
  const idClaims = tokens.claims();
  if (!idClaims) throw new Error("The provider sent no ID token");
  // Some providers put these claims in the ID token, and others only in the user info.
  const skipUserInfo = (idClaims.email && idClaims[config.groupsClaim]) || !provider.serverMetadata().userinfo_endpoint;
  const info = skipUserInfo ? {} : await client.fetchUserInfo(provider, tokens.access_token, idClaims.sub);
  const claims: Record<string, unknown> = { ...info, ...idClaims };
  return {
    subject: `${idClaims.iss} ${idClaims.sub}`,
    name: textOf(claims.name),
    email: textOf(claims.email),
    groups: [claims[config.groupsClaim]].flat().flatMap((group) => textOf(group) ?? []),
  };
}
