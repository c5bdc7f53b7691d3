import { queryOptions, useQuery } from "@tanstack/react-query";
import { api, call, type Permission } from "~/entities/api/client";

export const SESSION_KEY = ["session"];

/** The first account that was signed in since the page loaded. It stays set after the session ends. */
export const firstAccount: { id?: string } = {};

export const sessionQuery = queryOptions({
  queryKey: SESSION_KEY,
  // Many components read the session as a page opens. This lets them share one request.
  staleTime: 5000,
  async queryFn() {
    const session = await call(api.auth.session.$get());
    firstAccount.id ??= session.account?.id;
    return session;
  },
});

/** Whether the account has a permission across the whole install. For one matrix, use the workspace's `may`. */
export function useMay(permission: Permission): boolean {
  return useQuery(sessionQuery).data?.permissions.includes(permission) ?? false;
}

/** The URL that starts single sign-on and returns to the current page. */
export const ssoHref = (): string =>
  `/api/auth/sso/start?next=${encodeURIComponent(location.pathname + location.search.replace(/^\?sso=.*/, ""))}`;
