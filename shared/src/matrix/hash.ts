import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { memoize } from "../memoize";
import type { Matrix } from "./schema";
import { writeMatrixFile } from "./write";

export function hashText(text: string): string {
  return bytesToHex(sha256(new TextEncoder().encode(text)));
}

/** SHA-256 of the matrix file, so `sha256sum` of a JSON export gives the same value. */
export const contentHash = memoize((matrix: Matrix): string => hashText(writeMatrixFile(matrix)));
