import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { writeMatrixFile } from "@rolegrid/shared/matrix/write";
import { storageCode } from "../../platform/db/storage-problem";
import { Refusal } from "../../platform/refusal";
import { sha256 } from "../../platform/secrets";

export function alteredVersion(slug: string, number: number): Refusal {
  return new Refusal("conflict", {
    message: `${slug} v${number} does not match its hash: it was altered or damaged in the database.`,
    remedy: "Run `rolegrid verify` on the data folder, then bring back a backup with `rolegrid restore`.",
  });
}

/** What `read` returns, if that has the version's content hash. Altered content may not even unpack. */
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
  throw alteredVersion(slug, number);
}
