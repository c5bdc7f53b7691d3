import { type Command, InvalidArgumentError, Option } from "commander";

export interface DataOption {
  data: string;
}

export interface SourceOptions extends DataOption {
  server?: URL;
  token?: string;
}

export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** The address of a dashboard, which is always at the root of its host. */
export function parseOrigin(text: string): URL {
  const url = URL.parse(text);
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) return url;
  throw new InvalidArgumentError("Write it like https://rolegrid.example.com, without a path.");
}

/** A subcommand with its example, and the data folder that every command can use. */
export function command(program: Command, usage: string, description: string, example: string): Command {
  return program
    .command(usage)
    .description(description)
    .addOption(new Option("--data <dir>", "the data folder").env("ROLEGRID_DATA").default("rolegrid-data"))
    .addHelpText("after", `\nExample:\n  rolegrid ${example}`);
}

/** A subcommand that takes a SOURCE. */
export function sourceCommand(...definition: Parameters<typeof command>): Command {
  return command(...definition)
    .addOption(new Option("--server <url>", "read stored matrices from this server instead").argParser(parseOrigin))
    .addOption(new Option("--token <token>", "an API token for --server").env("ROLEGRID_TOKEN"));
}
