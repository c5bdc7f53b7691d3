import { type Command, InvalidArgumentError, Option } from "commander";
import { command, type DataOption } from "./options";

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError("Use a number from 0 to 65535.");
  return Number(text);
}

export function addServe(program: Command): void {
  command(program, "serve", "run the dashboard", "serve --port 8080 --data /var/lib/rolegrid")
    .addOption(new Option("--port <number>", "0 takes a free one").env("PORT").default(4600).argParser(parsePort))
    .option("--host <address>", "where to listen", "127.0.0.1")
    .action(async ({ port, host, data }: DataOption & { port: number; host: string }) => {
      await (await import("../http/serve")).serve({ port, host, dataDir: data });
    });
}
