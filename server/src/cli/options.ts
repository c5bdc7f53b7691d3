import { type Command, Option } from "commander";

export interface DataOption {
  data: string;
}

export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** A subcommand with its example, and the data folder that every command can use. */
export function command(program: Command, usage: string, description: string, example: string): Command {
  return program
    .command(usage)
    .description(description)
    .addOption(new Option("--data <dir>", "the data folder").env("ROLEGRID_DATA").default("rolegrid-data"))
    .addHelpText("after", `\nExample:\n  rolegrid ${example}`);
}
