/** What the operator decides when starting the server. No account can change it. */
export interface Config {
  /** Where people open the dashboard, when that is not where it listens. */
  publicUrl?: URL;
  trustProxy?: boolean;
  /** Private addresses and ranges that webhooks and mail may be sent to. */
  allowedAddresses: string[];
  oidc?: OidcConfig;
}

export interface OidcConfig {
  issuer: URL;
  clientId: string;
  clientSecret?: string;
  scope: string;
  groupsClaim: string;
}
