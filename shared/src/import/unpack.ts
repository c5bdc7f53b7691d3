import { Gunzip, Unzip, UnzipInflate, unzipSync } from "fflate";
import { InputError } from "../input-error";
import { enforceLimit } from "../matrix/limits";

const SLICE = 16 * 1024;

type Chunks = Uint8Array<ArrayBuffer>[];

/** Feeds the stream in small slices, so that a file that expands to gigabytes is refused before it fills memory. */
function feed(packed: Uint8Array, stream: { push(slice: Uint8Array, isLast: boolean): void }): void {
  for (let at = 0; at < packed.length; at += SLICE)
    stream.push(packed.subarray(at, at + SLICE), at + SLICE >= packed.length);
}

function unpacking(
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

const joined = async (chunks: Chunks): Promise<Uint8Array> => new Uint8Array(await new Blob(chunks).arrayBuffer());

export function gunzip(packed: Uint8Array): Promise<Uint8Array> {
  const chunks: Chunks = [];
  unpacking("gzip file", "Compress it again.", (keep) => feed(packed, new Gunzip((chunk) => keep(chunks, chunk))));
  return joined(chunks);
}

/** Extracts the files whose names match `wanted`, keyed by name. */
export async function unzip(packed: Uint8Array, wanted: RegExp): Promise<Map<string, Uint8Array>> {
  const files = new Map<string, Chunks>();
  unpacking("workbook", "Save it again.", (keep) => {
    // Check the declared sizes first, for a quick refusal. They can be false, so the extracted bytes are counted too.
    let declared = 0;
    unzipSync(packed, {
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
    feed(packed, stream);
  });
  return new Map(await Promise.all([...files].map(async ([name, chunks]) => [name, await joined(chunks)] as const)));
}
