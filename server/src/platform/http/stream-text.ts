import { inChunks } from "@rolegrid/shared/text/chunks";

/** A response body that is generated only as fast as the client reads it, and stops if the client disconnects. */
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
