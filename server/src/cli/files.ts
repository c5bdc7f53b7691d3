import {
  chmodSync,
  existsSync,
  lstatSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, resolve } from "node:path";
import type { InputFile } from "@rolegrid/shared/import/input-file";
import { InputError, type Warning, within } from "@rolegrid/shared/input-error";
import { enforceLimit, LIMITS } from "@rolegrid/shared/matrix/limits";
import { databaseIn } from "../platform/db/copy";
import { escapeControls, warn } from "./output";

const reasonOf = (error: unknown): string =>
  error instanceof Error ? (error.message.split(",")[0] ?? "") : String(error);

export const unreadable = (error: unknown, place?: string): InputError =>
  new InputError({ place, message: `It cannot be read (${reasonOf(error)}).`, remedy: "Check the path." });

async function readBytes(path: string): Promise<Uint8Array> {
  if (path !== "-") {
    enforceLimit("fileBytes", statSync(path).size);
    return readFileSync(path);
  }
  if (process.stdin.readableEnded)
    throw new InputError({ message: "It can be read only once.", remedy: "Give the other input as a file." });
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > LIMITS.fileBytes) break;
  }
  return Buffer.concat(chunks);
}

/** Reads a file, or standard input for `-`. Its warnings are printed, and every problem names it. */
export async function readWith<Result extends { warnings: Warning[] }>(
  path: string,
  read: (file: InputFile) => Promise<Result>,
): Promise<Result> {
  const name = path === "-" ? "standard input" : path;
  try {
    const bytes = await readBytes(path).catch((error) => {
      throw error instanceof InputError ? error : unreadable(error);
    });
    const result = await read({ name, bytes });
    warn(name, result.warnings);
    return result;
  } catch (error) {
    throw within(name, error);
  }
}

/** Like `readWith`, for a parser that gives no warnings. */
export async function readAs<Result>(
  path: string,
  parse: (file: InputFile) => Result | Promise<Result>,
): Promise<Result> {
  return (await readWith(path, async (file) => ({ result: await parse(file), warnings: [] }))).result;
}

/** Undefined when there is no such file. */
export function readOutput(path: string): Buffer | undefined {
  try {
    return existsSync(path) ? readFileSync(path) : undefined;
  } catch (error) {
    throw unreadable(error, path);
  }
}

export const hasDatabase = (dataDir: string): boolean => existsSync(databaseIn(dataDir));

export function refuseOverwrite(input: string | undefined, output: string | undefined): void {
  const [from, to] = [input, output].map((path) =>
    path && path !== "-" && existsSync(path) && statSync(path).isFile() ? realpathSync(path) : undefined,
  );
  if (from && from === to)
    throw new InputError({
      place: output,
      message: "The output would replace its own source.",
      remedy: "Name another file with --output.",
    });
}

/**
 * Follows symbolic links, even to a file that does not exist yet. Call `statSync` first, which throws on a loop of
 * links.
 */
function destinationOf(path: string): string {
  const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? destinationOf(resolve(realpathSync(dirname(path)), readlinkSync(path))) : path;
}

function replaceFile(path: string, text: string | Uint8Array): void {
  const old = statSync(path, { throwIfNoEntry: false });
  if (old && !old.isFile()) return void writeFileSync(path, text);
  const destination = destinationOf(path);
  const temporary = `${destination}.${process.pid}.tmp`;
  try {
    writeFileSync(temporary, text, { flush: true, mode: old?.mode });
    // The umask may have removed bits from the mode that was given to `writeFileSync`.
    if (old) chmodSync(temporary, old.mode);
    renameSync(temporary, destination);
  } finally {
    if (existsSync(temporary)) rmSync(temporary);
  }
}

/**
 * Writes to standard output if there is no path. A file is replaced atomically, and keeps its mode and its symbolic
 * links.
 */
export function writeOutput(path: string | undefined, text: string | Uint8Array): void {
  // Only a terminal gets escaped text. A pipe gets the exact bytes, so that they match the content hash.
  if (path === undefined || path === "-")
    return void process.stdout.write(process.stdout.isTTY && typeof text === "string" ? escapeControls(text) : text);
  try {
    replaceFile(path, text);
  } catch (error) {
    throw new InputError({
      place: path,
      message: `It cannot be written (${reasonOf(error)}).`,
      remedy: "Check that its folder exists and may be written to.",
    });
  }
}
