import type { Db } from "./connection";
import { storageCode } from "./storage-problem";

/**
 * SQLite leaves the bytes of changed rows in free pages, in the gaps of used ones and in the write-ahead log. This
 * rewrites the file and empties the log. If that fails, it returns the reason.
 */
export function purgeDeletedData({ $client: client }: Db): string | undefined {
  const inUse = "another program is using it";
  try {
    client.exec("vacuum");
    return client.pragma("wal_checkpoint(truncate)", { simple: true }) === 0 ? undefined : inUse;
  } catch (error) {
    const code = storageCode(error);
    if (code.startsWith("SQLITE_BUSY")) return inUse;
    if (/^SQLITE_(FULL|IOERR)/.test(code)) return "the disk is full or failed to write";
    throw error;
  }
}
