import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { writeMatrixFile } from "@rolegrid/shared/matrix/write";
import { storageCode } from "../../platform/db/storage-problem";
import { Refusal } from "../../platform/refusal";
import { sha256 } from "../../platform/secrets";

export function alteredVersionError(slug: string, number: number): Refusal {
  return new Refusal("conflict", {
    message: `${slug} v${number} does not match its hash: it was altered or damaged in the database.`,
    remedy: "Run `rolegrid verify` on the data folder, then bring back a backup with `rolegrid restore`.",
  });
}

/**
 * Returns the matrix that `read` builds, after checking it against the version's content hash. Content that cannot be
 * unpacked counts as altered too.
 */
export function requireIntact(
  slug: string,
  { number, contentHash }: { number: number; contentHash: string },
  read: () => Matrix,
): Matrix {
  try {
    const matrix = read();
    if (sha256(writeMatrixFile(matrix)) === contentHash) return matrix;
  } catch (error) {
    if (storageCode(error).startsWith("SQLITE_")) throw error;
  }
  throw alteredVersionError(slug, number);
}
