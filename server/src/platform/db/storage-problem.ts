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
  [
    /^ERR_DLOPEN_FAILED/,
    {
      message: "A native package has not been built for this version of Node.",
      remedy: "Run npm rebuild with install scripts allowed; in a checkout, run npm start.",
    },
  ],
];

export function storageCode(error: unknown): string {
  // Drizzle wraps SQLite's error in one of its own.
  const { code, cause, tries } = Object(error);
  // If SQLite's native addon is missing, the error has no code. It has `tries`, the paths that were searched.
  if (Array.isArray(tries)) return "ERR_DLOPEN_FAILED";
  return typeof code === "string" ? code : cause ? storageCode(cause) : "";
}

/** A message and remedy for an error of the disk or the database file. Undefined for any other error. */
export function storageProblem(error: unknown): Problem | undefined {
  return PROBLEMS.find(([pattern]) => pattern.test(storageCode(error)))?.[1];
}
