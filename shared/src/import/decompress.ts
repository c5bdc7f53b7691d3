import { Gunzip, Unzip, UnzipInflate, unzipSync } from "fflate";
import { InputError } from "../input-error";
import { enforceLimit } from "../matrix/limits";

const SLICE_BYTES = 16 * 1024;

type Chunks = Uint8Array<ArrayBuffer>[];

/** Feeds the stream in small slices, so that a file that expands to gigabytes is refused before it fills memory. */
function feed(compressed: Uint8Array, stream: { push(slice: Uint8Array, isLast: boolean): void }): void {
  for (let at = 0; at < compressed.length; at += SLICE_BYTES)
    stream.push(compressed.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= compressed.length);
}

function withSizeLimit(
  what: string,
  remedy: string,
  work: (keep: (chunks: Chunks, chunk: Uint8Array) => void) => void,
): void {
  let size = 0;
  try {
    work((chunks, chunk) => {
      size += chunk.length;
      enforceLimit("fileBytes", size);
      chunks.push(new Uint8Array(chunk));
    });
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError({ message: `The ${what} is damaged or cut short.`, remedy });
  }
}

const concatChunks = async (chunks: Chunks): Promise<Uint8Array> =>
  new Uint8Array(await new Blob(chunks).arrayBuffer());

export function gunzip(compressed: Uint8Array): Promise<Uint8Array> {
  const chunks: Chunks = [];
  withSizeLimit("gzip file", "Compress it again.", (keep) =>
    feed(compressed, new Gunzip((chunk) => keep(chunks, chunk))),
  );
  return concatChunks(chunks);
}

/** Extracts the files whose names match `wanted`, keyed by name. */
export async function unzip(compressed: Uint8Array, wanted: RegExp): Promise<Map<string, Uint8Array>> {
  const files = new Map<string, Chunks>();
  withSizeLimit("workbook", "Save it again.", (keep) => {
    // Check the declared sizes first, for a quick refusal. They can be false, so the extracted bytes are counted too.
    let declared = 0;
    unzipSync(compressed, {
      filter({ name, originalSize }) {
        declared += wanted.test(name) ? originalSize : 0;
        enforceLimit("fileBytes", declared);
        return false;
      },
    });
    const stream = new Unzip((file) => {
      if (!wanted.test(file.name)) return;
      const chunks: Chunks = [];
      files.set(file.name, chunks);
      file.ondata = (error, chunk) => {
        if (error) throw error;
        keep(chunks, chunk);
      };
      file.start();
    });
    stream.register(UnzipInflate);
    feed(compressed, stream);
  });
  return new Map(
    await Promise.all([...files].map(async ([name, chunks]) => [name, await concatChunks(chunks)] as const)),
  );
}
