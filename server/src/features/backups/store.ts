import Database from "better-sqlite3";

/** Opens a database file without migrating it. */
export function withReadOnlyDatabase<Result>(file: string, work: (client: Database.Database) => Result): Result {
  const client = new Database(file, { readonly: true, fileMustExist: true, timeout: 30_000 });
  try {
    return work(client);
  } finally {
    client.close();
  }
}

export function passesIntegrityCheck(client: Database.Database): boolean {
  return client.pragma("integrity_check", { simple: true }) === "ok";
}

/**
 * Tries to leave WAL mode, which SQLite refuses while another connection has the file open. Any other error means that
 * the file is damaged, and then no server can be using it.
 */
export function isDatabaseInUse(file: string): boolean {
  const client = new Database(file, { timeout: 0 });
  try {
    client.pragma("journal_mode = DELETE");
    return false;
  } catch (error) {
    return String(Object(error).code).startsWith("SQLITE_BUSY");
  } finally {
    client.close();
  }
}
