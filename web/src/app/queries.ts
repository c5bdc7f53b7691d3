import { keepPreviousData, queryOptions } from "@tanstack/react-query";
import { api, apiEvents, call, matrixApi } from "~/entities/api/client";

/** The members that Ctrl+K offers. `membersChangedAt` is only part of the key, so that a new member list is searched again. */
export const memberMatchesQuery = (slug: string, membersChangedAt: number | null, text: string, limit: number) =>
  queryOptions({
    queryKey: ["member-matches", slug, membersChangedAt, text],
    queryFn: () => call(matrixApi.members.search.$post({ param: { slug }, json: { text, limit } })),
    enabled: text !== "",
    placeholderData: keepPreviousData,
  });

export async function signOut(): Promise<void> {
  await call(api.auth["sign-out"].$post());
  // A full page load clears this account's data from memory.
  location.assign("/");
}

/** Calls `listener` whenever the server answers 401. Returns a function that unsubscribes. */
export function onUnauthorized(listener: () => void): () => void {
  apiEvents.addEventListener("signed-out", listener);
  return () => apiEvents.removeEventListener("signed-out", listener);
}
