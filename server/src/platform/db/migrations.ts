import { InputError } from "@rolegrid/shared/input-error";
import type Database from "better-sqlite3";
import { type MigrationMeta, readMigrationFiles } from "drizzle-orm/migrator";

const TABLE = "__drizzle_migrations";

/** Only reads. Throws if the database is not Rolegrid's, or comes from a newer release. */
export function pendingMigrations(
  client: Database.Database,
  migrationsFolder: string,
): { applied: number; pending: MigrationMeta[] } {
  const known = readMigrationFiles({ migrationsFolder });
  const tables = client.prepare<[], string>("select name from sqlite_master where type = 'table'").pluck().all();
  if (tables.length > 0 && !tables.includes(TABLE))
    throw new InputError({
      place: client.name,
      message: "This database is not Rolegrid's.",
      remedy: "Check the path.",
    });
  // Migrations are matched by timestamp, because their hashes change in a checkout with other line endings.
  const applied =
    tables.length === 0
      ? []
      : client.prepare<[], number>(`select created_at from ${TABLE} order by created_at`).pluck().all();
  if (applied.some((time, position) => time !== known[position]?.folderMillis)) {
    throw new InputError({
      place: client.name,
      message: "This database comes from a newer release of Rolegrid, and has been left as it is.",
      remedy: "Upgrade Rolegrid, or restore the backup that was taken before the upgrade.",
    });
  }
  return { applied: applied.length, pending: known.slice(applied.length) };
}

/** Replaces Drizzle's runner, which checks before it locks and so lets two processes that start together both migrate. */
export function migrate(client: Database.Database, migrationsFolder: string): void {
  // Rebuilding a table drops it, which would cascade to the rows that refer to it. This cannot be set inside a transaction.
  client.pragma("foreign_keys = OFF");
  client
    .transaction(() => {
      const { pending } = pendingMigrations(client, migrationsFolder);
      client.exec(
        `create table if not exists ${TABLE} (id integer primary key, hash text not null, created_at numeric)`,
      );
      for (const { sql, hash, folderMillis } of pending) {
        client.exec(sql.join("\n"));
        client.prepare(`insert into ${TABLE} (hash, created_at) values (?, ?)`).run(hash, folderMillis);
      }
      if (client.prepare("pragma foreign_key_check").get()) throw new Error("a migration would break a reference");
    })
    .immediate();
}
