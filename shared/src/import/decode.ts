import { InputError, type Warning } from "../input-error";
import { enforceLimit } from "../matrix/limits";
import type { InputFile } from "./input-file";

const GZIP_SLICE = 16 * 1024;

/** A slice at a time, so that a small file that unpacks to gigabytes is refused early. */
async function gunzip(packed: Uint8Array): Promise<Uint8Array> {
  const { Gunzip } = await import("fflate");
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  const stream = new Gunzip((chunk) => {
    size += chunk.length;
    enforceLimit("fileBytes", size);
    chunks.push(new Uint8Array(chunk));
  });
  try {
    for (let at = 0; at < packed.length; at += GZIP_SLICE)
      stream.push(packed.subarray(at, at + GZIP_SLICE), at + GZIP_SLICE >= packed.length);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError({ message: "The gzip file is damaged or cut short.", remedy: "Compress it again." });
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

function unicodeEncoding([first, second, third, fourth]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && fourth === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || (second && first === 0 && third === 0) ? "utf-16be" : "utf-8";
}

function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

async function decodeLegacy(bytes: Uint8Array, warnings: Warning[]): Promise<string | undefined> {
  // Mostly sound UTF-8 is a damaged file, which another code page would turn into nonsense throughout.
  const lossy = new TextDecoder().decode(bytes);
  const [sound, broken] = [/[^\p{ASCII}\uFFFD]/gu, /\uFFFD/g].map((pattern) => lossy.match(pattern)?.length ?? 0);
  if ((sound ?? 0) > (broken ?? 0)) {
    const line = lossy.slice(0, lossy.indexOf("\uFFFD")).split("\n").length;
    throw new InputError({
      place: `line ${line}`,
      message: "A character here is damaged.",
      remedy: "Type it again, and save the file as UTF-8.",
    });
  }
  const guesses = (await import("./legacy-encoding")).guessEncodings(bytes);
  const encoding = guesses.find((guess) => decodeAs(guess, bytes) !== undefined) ?? "windows-1252";
  warnings.push({
    message: `The file is not UTF-8, and was read as ${encoding}. If names look wrong, save it as UTF-8.`,
  });
  // As a stream, because some releases of Node 20 otherwise read windows-1252 as Latin-1.
  return encoding === "windows-1252"
    ? new TextDecoder(encoding).decode(bytes, { stream: true })
    : decodeAs(encoding, bytes);
}

/** The file's text with `\n` line endings, whatever it was packed or encoded as. */
export async function decodeFile({ bytes: sent }: InputFile, warnings: Warning[]): Promise<string> {
  enforceLimit("fileBytes", sent.length);
  const bytes = sent[0] === 0x1f && sent[1] === 0x8b ? await gunzip(sent) : sent;
  if (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3 && bytes[3] === 4) {
    throw new InputError({
      message: "This is a workbook or a zip archive, which Rolegrid does not read.",
      remedy: "Save the sheet as CSV (UTF-8).",
    });
  }
  const text =
    decodeAs(unicodeEncoding(bytes), bytes) ?? (bytes.includes(0) ? undefined : await decodeLegacy(bytes, warnings));
  if (text === undefined || text.includes("\0")) {
    throw new InputError({ message: "This is not a text file.", remedy: "Save it as CSV (UTF-8) or Markdown." });
  }
  if (text.trim() === "") throw new InputError({ message: "The file is empty.", remedy: "Choose another file." });
  return text.replace(/^\uFEFF+/, "").replace(/\r\n?/g, "\n");
}
