import { eq } from "drizzle-orm";
import type { Db } from "./connection";
import { settings } from "./schema";

/** The type of each setting, by its key. A feature adds its own keys with `declare module`. */
export interface Settings {
  "session-secret": string;
  /** Where the dashboard was last served, for the links in messages and on the command line. */
  address: string;
}

export function readSetting<Key extends keyof Settings>(db: Db, key: Key): Settings[Key] | undefined {
  return db.select().from(settings).where(eq(settings.key, key)).get()?.value as Settings[Key] | undefined;
}

export function saveSetting<Key extends keyof Settings>(db: Db, key: Key, value: Settings[Key] | null): void {
  db.delete(settings).where(eq(settings.key, key)).run();
  if (value !== null) db.insert(settings).values({ key, value }).run();
}

export function linkTo(db: Db, path: string): string {
  return `${readSetting(db, "address") ?? ""}${path}`;
}
