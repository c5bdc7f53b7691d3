import { InputError, type Warning } from "../input-error";
import { enforceLimit } from "../matrix/limits";
import type { InputFile } from "./input-file";

function detectUnicodeEncoding(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  // There is no byte order mark. In UTF-16, an ASCII character has one zero byte, whose position gives the byte order.
  const zeros = [0, 1].map(
    (side) => bytes.subarray(0, 2000).filter((byte, at) => byte === 0 && at % 2 === side).length,
  );
  const [even = 0, odd = 0] = zeros;
  return Math.max(even, odd) < 2 ? "utf-8" : odd > even ? "utf-16le" : "utf-16be";
}

function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Decode as a stream, because some releases of Node 20 otherwise read windows-1252 as Latin-1.
    return encoding === "utf-8" ? decoder.decode(bytes) : decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** Decodes text that is not Unicode, in the encoding that its HTML or XML declares, or else in a guessed one. */
async function decodeLegacy(bytes: Uint8Array, warnings: Warning[]): Promise<string | undefined> {
  const lossy = new TextDecoder().decode(bytes);
  const declared = /<(?:meta[^>]{0,200}charset|\?xml[^>]{0,100}encoding)=["']?([\w-]+)/i.exec(
    lossy.slice(0, 4000),
  )?.[1];
  const asDeclared = declared && !/^utf/i.test(declared) ? decodeAs(declared, bytes) : undefined;
  if (asDeclared) return asDeclared;
  const { encoding, isSure } = (await import("./legacy-encoding")).guessEncoding(bytes, decodeAs);
  // If most non-ASCII characters are valid UTF-8, the file is damaged UTF-8. Any other encoding would garble all of it.
  const [valid = 0, broken = 0] = [/[^\p{ASCII}\uFFFD]/gu, /\uFFFD/g].map(
    (pattern) => lossy.match(pattern)?.length ?? 0,
  );
  if (valid > broken && !isSure) {
    throw new InputError({
      place: `line ${lossy.slice(0, lossy.indexOf("\uFFFD")).split("\n").length}`,
      message: "A character here is damaged.",
      remedy: "Type it again, and save the file as UTF-8.",
    });
  }
  warnings.push({
    message: `The file is not UTF-8, and was read as ${encoding}. If names look wrong, save it as UTF-8.`,
  });
  return decodeAs(encoding, bytes);
}

/** Returns the file's bytes, decompressed if the file is gzipped. */
export async function readBytes({ bytes }: InputFile): Promise<Uint8Array> {
  enforceLimit("fileBytes", bytes.length);
  return bytes[0] === 0x1f && bytes[1] === 0x8b ? (await import("./decompress")).gunzip(bytes) : bytes;
}

export const isZip = (bytes: Uint8Array): boolean => [0x50, 0x4b, 3, 4].every((byte, at) => bytes[at] === byte);

/** Decodes the bytes, and normalises line endings to `\n`. `encoding` is used only if the bytes are not Unicode. */
export async function decodeText(bytes: Uint8Array, warnings: Warning[], encoding?: string): Promise<string> {
  if (bytes[0] === 0xd0 && bytes[1] === 0xcf && bytes[2] === 0x11) {
    throw new InputError({
      message: "This is an old Office file, or a workbook with a password.",
      remedy: "Save it as XLSX without a password, or as CSV.",
    });
  }
  const text =
    decodeAs(detectUnicodeEncoding(bytes), bytes) ??
    (bytes.includes(0)
      ? undefined
      : ((encoding && decodeAs(encoding, bytes)) ?? (await decodeLegacy(bytes, warnings))));
  if (text === undefined || text.includes("\0")) {
    throw new InputError({ message: "This is not a text file.", remedy: "Save it as CSV (UTF-8), XLSX or Markdown." });
  }
  if (text.trim() === "") throw new InputError({ message: "The file is empty.", remedy: "Choose another file." });
  return text.replace(/^\uFEFF+/, "").replace(/\r\n?/g, "\n");
}

export async function decodeFile(file: InputFile, warnings: Warning[] = []): Promise<string> {
  return decodeText(await readBytes(file), warnings);
}
