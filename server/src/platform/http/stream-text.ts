import { inChunks } from "@rolegrid/shared/text/chunks";

/** A reply's body that is worked out only as fast as the client reads it, and no further once the client has gone. */
export function streamText(pieces: Iterable<string>): ReadableStream<Uint8Array> {
  const chunks = inChunks(pieces);
  const encoder = new TextEncoder();
  return new ReadableStream({
    pull(controller): void {
      const next = chunks.next();
      if (next.done) controller.close();
      else controller.enqueue(encoder.encode(next.value));
    },
  });
}
