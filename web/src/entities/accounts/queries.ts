import type { InferResponseType } from "hono/client";
import { api, call, type JsonOf } from "~/entities/api/client";
import { invalidateAfter, polledQuery } from "~/entities/api/query-client";
import { OVERVIEW_KEY } from "~/entities/matrices/queries";
import { SESSION_KEY } from "~/entities/session/queries";

const ACCOUNTS_KEY = ["accounts"];

const accountApi = api.accounts[":id"];

export type Account = InferResponseType<typeof api.accounts.$get>["accounts"][number];

/** The accounts and the open invitations. */
export const accountsQuery = polledQuery(ACCOUNTS_KEY, () => call(api.accounts.$get()));

/** Admins can change their own roles, and the session and the overviews list their permissions. */
export const updateAccount = (id: string, json: JsonOf<typeof accountApi.$patch>) =>
  invalidateAfter(call(accountApi.$patch({ param: { id }, json })), ACCOUNTS_KEY, SESSION_KEY, OVERVIEW_KEY);

export const createInvitation = (json: JsonOf<typeof api.invitations.$post>) =>
  invalidateAfter(call(api.invitations.$post({ json })), ACCOUNTS_KEY);

export const withdrawInvitation = (id: number) =>
  invalidateAfter(call(api.invitations[":id"].$delete({ param: { id } })), ACCOUNTS_KEY);
