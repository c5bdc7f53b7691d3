/** What the operator decides when starting the server. No account can change it. */
export interface Config {
  /** The address that people open, if it differs from the listening address, as it does behind a proxy. */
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
