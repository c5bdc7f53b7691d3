import { keepPreviousData, queryOptions } from "@tanstack/react-query";
import type { InferResponseType } from "hono/client";
import { api, call, type JsonOf, type QueryOf } from "~/entities/api/client";
import { FIXED, invalidateAfter, polledQuery } from "~/entities/api/query-client";

// The signed-in user's own account

const OWN_ACCOUNT_KEY = ["own-account"];
const twoFactorApi = api.me["two-factor"];

export const ownAccountQuery = polledQuery(OWN_ACCOUNT_KEY, () => call(api.me.$get()));

export const changePassword = (password: string, newPassword: string) =>
  call(api.me.password.$post({ json: { password, newPassword } }));

/** Returns a new secret for the authenticator app. Two-factor sign-in stays off until a code confirms it. */
export const startTwoFactorSetup = (password: string) => call(twoFactorApi.offer.$post({ json: { password } }));

export const confirmTwoFactor = (code: string) =>
  invalidateAfter(call(twoFactorApi.confirm.$post({ json: { code } })), OWN_ACCOUNT_KEY);

export const disableTwoFactor = (password: string) =>
  invalidateAfter(call(twoFactorApi.remove.$post({ json: { password } })), OWN_ACCOUNT_KEY);

/** The matrix that says what each account role may do in Rolegrid itself. */
export const ownPermissionsQuery = queryOptions({
  ...FIXED,
  queryKey: ["own-permissions"],
  queryFn: () => call(api.permissions.$get()),
});

// API tokens

const TOKENS_KEY = ["tokens"];

export const tokensQuery = polledQuery(TOKENS_KEY, () => call(api.tokens.$get()));

export const createToken = (json: JsonOf<typeof api.tokens.$post>) =>
  invalidateAfter(call(api.tokens.$post({ json })), TOKENS_KEY);

export const revokeToken = (id: number) =>
  invalidateAfter(call(api.tokens[":id"].$delete({ param: { id } })), TOKENS_KEY);

// Single sign-on

const SSO_KEY = ["sso"];

export const ssoQuery = polledQuery(SSO_KEY, () => call(api.settings.sso.$get()));

export const saveSsoGroups = (groups: JsonOf<typeof api.settings.sso.$put>["groups"]) =>
  invalidateAfter(call(api.settings.sso.$put({ json: { groups } })), SSO_KEY);

// Notifications

const NOTIFICATIONS_KEY = ["notifications"];

/** A change to the webhooks or the mail server can add or cancel deliveries, so the three are refreshed together. */
const writeNotifications: typeof call = (request) => invalidateAfter(call(request), NOTIFICATIONS_KEY);

export const webhooksQuery = polledQuery([...NOTIFICATIONS_KEY, "webhooks"], () => call(api.webhooks.$get()));

export const addWebhook = (json: JsonOf<typeof api.webhooks.$post>) => writeNotifications(api.webhooks.$post({ json }));

export const testWebhook = (id: number) => writeNotifications(api.webhooks[":id"].test.$post({ param: { id } }));

export const removeWebhook = (id: number) => writeNotifications(api.webhooks[":id"].$delete({ param: { id } }));

export const mailServerQuery = polledQuery([...NOTIFICATIONS_KEY, "mail"], () => call(api.settings.mail.$get()));

/** Null removes the mail server. */
export const saveMailServer = (mail: JsonOf<typeof api.settings.mail.$put>["mail"]) =>
  writeNotifications(api.settings.mail.$put({ json: { mail } }));

export const sendTestMail = () => writeNotifications(api.settings.mail.test.$post());

export type Delivery = InferResponseType<typeof api.deliveries.$get>["deliveries"][number];

export const deliveriesQuery = (query: QueryOf<typeof api.deliveries.$get>) =>
  queryOptions({
    ...polledQuery([...NOTIFICATIONS_KEY, "deliveries", query], () => call(api.deliveries.$get({ query }))),
    placeholderData: keepPreviousData,
  });

export const retryDelivery = (id: Delivery["id"]) =>
  writeNotifications(api.deliveries[":id"].retry.$post({ param: { id } }));
