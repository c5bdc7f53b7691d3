import { api, call } from "~/entities/api/client";

export async function signOut(): Promise<void> {
  await call(api.auth["sign-out"].$post());
  // A full page load clears this account's data from memory.
  location.assign("/");
}
