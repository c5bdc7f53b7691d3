import { pipeline, Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { InputError, type Warning } from "@rolegrid/shared/input-error";
import { enforceLimit } from "@rolegrid/shared/matrix/limits";

type Chunks = AsyncIterable<Uint8Array>;

const SNIFFED_BYTES = 64 * 1024;
const MAX_LINE_LENGTH = 1024 * 1024;

/** Returns the first bytes of a stream, and a stream that still starts at the beginning. */
async function peek(chunks: Chunks): Promise<[Buffer, Chunks]> {
  const iterator = chunks[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  for (let next = await iterator.next(); !next.done; next = await iterator.next()) {
    head = Buffer.concat([head, next.value]);
    if (head.length >= SNIFFED_BYTES) break;
  }
  async function* whole(): Chunks {
    yield head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return [head, whole()];
}

async function* gunzipped(chunks: Chunks): Chunks {
  try {
    // The callback can ignore errors, because the iteration throws them too.
    yield* pipeline(Readable.from(chunks), createGunzip(), () => {});
  } catch (error) {
    if (!String(Object(error).code).startsWith("Z_")) throw error;
    throw new InputError({ message: "The gzip file is damaged or cut short.", remedy: "Compress it again." });
  }
}

function encodingOf(head: Buffer, warnings: Warning[]): string {
  const [first, second] = head;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  if (head.subarray(0, 8).includes(0) || head.toString("latin1", 0, 4) === "PK\x03\x04")
    throw new InputError({
      message: "This is not a text file.",
      remedy: "Give JSON lines or CSV, plain or compressed with gzip.",
    });
  const text = new TextDecoder().decode(head, { stream: true });
  if (!text.includes("\uFFFD") || /[^\p{ASCII}\uFFFD]/u.test(text)) return "utf-8";
  warnings.push({
    message: "The file is not UTF-8, and was read as windows-1252. If names look wrong, save it as UTF-8.",
  });
  return "windows-1252";
}

/** Yields a file's lines in batches, so that memory stays flat. It detects gzip and the text encoding. */
export async function* linesOf(sent: Chunks, warnings: Warning[]): AsyncGenerator<string[]> {
  let [head, chunks] = await peek(sent);
  if (head[0] === 0x1f && head[1] === 0x8b) [head, chunks] = await peek(gunzipped(chunks));
  const decoder = new TextDecoder(encodingOf(head, warnings));
  let [rest, size] = ["", 0];
  for await (const chunk of chunks) {
    size += chunk.length;
    enforceLimit("fileBytes", size);
    for (let at = 0; at < chunk.length; at += SNIFFED_BYTES) {
      // A CR at the very end may be half of a CRLF.
      const lines = (rest + decoder.decode(chunk.subarray(at, at + SNIFFED_BYTES), { stream: true })).split(
        /\r*\n|\r(?!\r*$)/,
      );
      rest = lines.pop() ?? "";
      if (rest.length > MAX_LINE_LENGTH)
        throw new InputError({ message: "A line is longer than 1 MB.", remedy: "Put one decision on each line." });
      yield lines;
    }
  }
  const last = rest + decoder.decode();
  if (last !== "") yield [last];
}
