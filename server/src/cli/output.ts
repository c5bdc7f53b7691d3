import { describeProblem, type Warning } from "@rolegrid/shared/input-error";
import { inChunks } from "@rolegrid/shared/text/chunks";
import { jsonPieces } from "@rolegrid/shared/text/json-pieces";

/**
 * Control and bidirectional characters, which could manipulate a terminal. Line ends and tabs are left to the caller.
 */
const CONTROL_CHARACTERS = /[^\t\n -~\u00a0-\u2029\u202f-\u2065\u206a-\uffff]/g;

/** Writes control characters as \uXXXX, which keeps the meaning of JSON and TypeScript output. */
export function escapeControls(text: string): string {
  return text.replace(CONTROL_CHARACTERS, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

const COLOURS = { error: 31, Denied: 31, warning: 33, Allowed: 32 };
const VERDICT = /^(error|Denied|warning|Allowed)(?=: )/;

/**
 * Returns a formatter that escapes a line and, on a terminal, colours its leading "error:" or "Allowed:". `NO_COLOR`
 * turns colours off.
 */
function printerFor(stream: NodeJS.WriteStream): (line: string) => string {
  const plain = (line: string): string => escapeControls(line.replace(/[\r\n\t]/g, " "));
  if (!stream.isTTY || !stream.hasColors()) return plain;
  return (line) =>
    plain(line).replace(VERDICT, (_, word: keyof typeof COLOURS) => `\u001b[${COLOURS[word]}m${word}\u001b[39m`);
}

export function printLines(lines: readonly string[]): void {
  const printable = printerFor(process.stdout);
  process.stdout.write(lines.map((line) => `${printable(line)}\n`).join(""));
}

export function printJson(value: unknown): void {
  process.stdout.write(`${escapeControls(JSON.stringify(value, null, process.stdout.isTTY ? 2 : 0))}\n`);
}

/** Writes only as fast as the reader reads, and stops when the reader has gone, as `head` does. */
export async function printPieces(pieces: Iterable<string>, { escapes = process.stdout.isTTY } = {}): Promise<void> {
  for (const chunk of inChunks(pieces)) {
    const failure = await new Promise((done) => process.stdout.write(escapes ? escapeControls(chunk) : chunk, done));
    if (failure) return;
  }
}

/** Like `printJson`, for an object whose lists may be larger than memory. */
export async function printLongJson(fields: object): Promise<void> {
  await printPieces(jsonPieces(fields, process.stdout.isTTY ? 2 : 0), { escapes: true });
  await printPieces(["\n"]);
}

/** Prints a line to standard error. */
export function printNotice(line: string): void {
  console.error(printerFor(process.stderr)(line));
}

/** Turns a failed write, as on a full disk, into exit code 2. A closed pipe, as with `| head`, is not a failure. */
export function handleWriteErrors(): void {
  let hasFailed = false;
  for (const stream of [process.stdout, process.stderr])
    stream.on("error", (error: NodeJS.ErrnoException) => {
      if (error.code === "EPIPE" || hasFailed) return;
      hasFailed = true;
      if (stream === process.stderr) return;
      printNotice(
        `error: standard output: It cannot be written (${error.message.split(",")[0]}). Free some space, or send it elsewhere.`,
      );
    });
  // Set last, because the command may still set 0 or 1 as its answer after the write has failed.
  process.once("exit", () => {
    if (hasFailed) process.exitCode = 2;
  });
}

/** Shows a progress line on a terminal, which the next one overwrites. An empty text clears it. */
export function printProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\u001b[K${text}\r`);
}

export function warn(source: string, warnings: readonly Warning[]): void {
  for (const warning of warnings) printNotice(`warning: ${source}: ${describeProblem(warning)}`);
}

export const labelOf = ({ key, name }: { key: string; name?: string }): string =>
  name && name !== key ? `${name} (${key})` : key;
