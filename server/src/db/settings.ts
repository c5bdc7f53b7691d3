import { eq } from "drizzle-orm";
import type { MailSettings } from "../outbox/mail";
import type { GroupMapping } from "../sign-in/sso-accounts";
import { settings } from "./schema";
import type { Store } from "./store";

interface Settings {
  "session-secret": string;
  /** Where the dashboard was last served, for the links in messages and on the command line. */
  address: string;
  mail: MailSettings;
  "sso-groups": GroupMapping[];
}

export function readSetting<Key extends keyof Settings>(store: Store, key: Key): Settings[Key] | undefined {
  return store.select().from(settings).where(eq(settings.key, key)).get()?.value as Settings[Key] | undefined;
}

export function saveSetting<Key extends keyof Settings>(store: Store, key: Key, value: Settings[Key] | null): void {
  store.delete(settings).where(eq(settings.key, key)).run();
  if (value !== null) store.insert(settings).values({ key, value }).run();
}

export function linkTo(store: Store, path: string): string {
  return `${readSetting(store, "address") ?? ""}${path}`;
}
