const CHUNK_LENGTH = 64 * 1024;

/** Joins small pieces of text into larger chunks, to reduce the number of writes. No piece is split. */
export function* inChunks(pieces: Iterable<string>): Generator<string> {
  let chunk = "";
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = "";
  }
  if (chunk) yield chunk;
}
