import {
  chmodSync,
  existsSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import type { InputFile } from "@rolegrid/shared/import/input-file";
import { InputError, type Warning } from "@rolegrid/shared/input-error";
import { enforceLimit, LIMITS } from "@rolegrid/shared/matrix/limits";
import { warn } from "./output";

const reasonOf = (error: unknown): string =>
  error instanceof Error ? (error.message.split(",")[0] ?? "") : String(error);

async function readBytes(path: string): Promise<Uint8Array> {
  if (path !== "-") {
    enforceLimit("fileBytes", statSync(path).size);
    return readFileSync(path);
  }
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
      throw error instanceof InputError
        ? error
        : new InputError({ message: `It cannot be read (${reasonOf(error)}).`, remedy: "Check the path." });
    });
    const result = await read({ name, bytes });
    warn(name, result.warnings);
    return result;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.problems.map((problem) => ({ ...problem, place: [name, problem.place].filter(Boolean).join(": ") })),
    );
  }
}

/** To standard output without a path. A file is replaced whole or not at all, and keeps its mode and its links. */
export function writeOutput(path: string | undefined, text: string): void {
  if (path === undefined || path === "-") return void process.stdout.write(text);
  const old = existsSync(path) ? statSync(path) : undefined;
  const target = old?.isFile() ? realpathSync(path) : path;
  const temporary = `${target}.${process.pid}.tmp`;
  try {
    if (old && !old.isFile()) return void writeFileSync(path, text);
    writeFileSync(temporary, text, { flush: true });
    if (old) chmodSync(temporary, old.mode);
    renameSync(temporary, target);
  } catch (error) {
    if (existsSync(temporary)) rmSync(temporary);
    throw new InputError({
      place: path,
      message: `It cannot be written (${reasonOf(error)}).`,
      remedy: "Check that its folder exists and may be written to.",
    });
  }
}
