import type { Problem } from "@rolegrid/shared/input-error";

const PROBLEMS: [code: RegExp, Problem][] = [
  [
    /^(SQLITE_FULL|ENOSPC|EDQUOT)/,
    {
      message: "The disk is full, so nothing was changed.",
      remedy: "Free some space for the data folder, then try again.",
    },
  ],
  [
    /^(SQLITE_READONLY|EROFS)/,
    {
      message: "The data folder is read-only, so nothing was changed.",
      remedy: "Let Rolegrid write to it, then try again.",
    },
  ],
  [
    /^SQLITE_IOERR/,
    { message: "The disk failed to read or write.", remedy: "Check that it has space and is sound, then try again." },
  ],
  [
    /^SQLITE_BUSY/,
    {
      message: "Another program has locked the database, so nothing was changed.",
      remedy: "Wait for it to finish, then try again.",
    },
  ],
  [
    /^SQLITE_(CORRUPT|NOTADB)/,
    { message: "The database is damaged, or is not a database.", remedy: "Bring back a backup with rolegrid restore." },
  ],
];

export function storageCode(error: unknown): string {
  // Drizzle wraps SQLite's error in one of its own.
  const { code, cause } = Object(error);
  return typeof code === "string" ? code : cause ? storageCode(cause) : "";
}

/** The words for a failure of the disk or of the database file, where that is what it is. */
export function storageProblem(error: unknown): Problem | undefined {
  return PROBLEMS.find(([pattern]) => pattern.test(storageCode(error)))?.[1];
}
