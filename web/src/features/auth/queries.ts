import { queryOptions } from "@tanstack/react-query";
import { api, call, type JsonOf } from "~/entities/api/client";
import { FIXED, queryClient } from "~/entities/api/query-client";
import { SESSION_KEY } from "~/entities/session/queries";

/** Refetches the session, and every query that failed while the user was signed out. */
async function refreshAfterSignIn<Result>(result: Result): Promise<Result> {
  await queryClient.invalidateQueries({
    predicate: ({ queryKey, state }) => queryKey[0] === SESSION_KEY[0] || state.error !== null,
  });
  return result;
}

export const signIn = (json: JsonOf<(typeof api.auth)["sign-in"]["email"]["$post"]>) =>
  call(api.auth["sign-in"].email.$post({ json })).then(refreshAfterSignIn);

export const createFirstAdmin = (json: JsonOf<typeof api.setup.$post>) =>
  call(api.setup.$post({ json })).then(refreshAfterSignIn);

/** Describes an invitation or a password reset link. */
export const linkQuery = (secret: string) =>
  queryOptions({
    ...FIXED,
    queryKey: ["link", secret],
    queryFn: () => call(api.auth.link.read.$post({ json: { secret } })),
  });

/** Signs the user in. The caller must reload the page, whose cache may hold another account's data. */
export const redeemLink = (json: JsonOf<typeof api.auth.link.use.$post>) => call(api.auth.link.use.$post({ json }));
