import { describeProblem, type Warning } from "@rolegrid/shared/input-error";

/** What could steer a terminal, or reorder the line around it. Line ends and tabs are left to the caller. */
const STEERING = /(?![\n\t])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

/** In the notation of JSON and TypeScript, so that both keep their meaning. */
export function escapeControls(text: string): string {
  return text.replace(STEERING, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

function printable(line: string): string {
  return escapeControls(line.replace(/[\r\n\t]/g, " "));
}

export function printLines(lines: readonly string[]): void {
  process.stdout.write(lines.map((line) => `${printable(line)}\n`).join(""));
}

export function printJson(value: unknown): void {
  process.stdout.write(`${escapeControls(JSON.stringify(value, null, process.stdout.isTTY ? 2 : 0))}\n`);
}

/** To standard error. */
export function printNotice(line: string): void {
  console.error(printable(line));
}

export function warn(source: string, warnings: readonly Warning[]): void {
  for (const warning of warnings) printNotice(`warning: ${source}: ${describeProblem(warning)}`);
}

export const labelOf = ({ key, name }: { key: string; name?: string }): string =>
  name && name !== key ? `${name} (${key})` : key;
