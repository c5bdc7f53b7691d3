import { requireChoice } from "@rolegrid/shared/text/did-you-mean";
import { type Command, InvalidArgumentError, Option } from "commander";

export interface DataOption {
  data: string;
}

export interface SourceOptions extends DataOption {
  server?: URL;
  token?: string;
}

export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** An option that takes one of a few words, and suggests the one that was mistyped. */
export function choice(flags: string, description: string, choices: readonly string[]): Option {
  const option = new Option(flags, description).choices(choices);
  return option.argParser((text) => requireChoice(text, choices, `${option.long}`));
}

/** Like `choice`, for several words that are separated by commas or given by repeating the option. */
export function someChoices(flags: string, description: string, choices: readonly string[]): Option {
  const option = choice(flags, description, choices);
  return option.argParser((text, earlier: string[] = []) => [
    ...earlier,
    ...text.split(",").map((word) => requireChoice(word.trim(), choices, `${option.long}`)),
  ]);
}

export const membersOption = (): Option => new Option("--members <file>", "the people; a stored matrix has its own");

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

/** A subcommand whose stored matrices may be on a server. */
export function sourceCommand(...definition: Parameters<typeof command>): Command {
  return command(...definition)
    .addOption(new Option("--server <url>", "use the stored matrices of this server instead").argParser(parseOrigin))
    .addOption(new Option("--token <token>", "an API token for --server").env("ROLEGRID_TOKEN"));
}
