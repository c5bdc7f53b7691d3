import { describeProblem, type Warning } from "@rolegrid/shared/input-error";

/** Users' text must not be able to steer a terminal. */
export function printable(line: string): string {
  return line.replace(/\p{Cc}/gu, " ");
}

export function printLines(lines: readonly string[]): void {
  process.stdout.write(lines.map((line) => `${printable(line)}\n`).join(""));
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, process.stdout.isTTY ? 2 : 0)}\n`);
}

export function warn(source: string, warnings: readonly Warning[]): void {
  for (const warning of warnings) console.error(printable(`warning: ${source}: ${describeProblem(warning)}`));
}

export const labelOf = ({ key, name }: { key: string; name?: string }): string =>
  name && name !== key ? `${name} (${key})` : key;
