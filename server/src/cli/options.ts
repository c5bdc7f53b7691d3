import { InputError } from "@rolegrid/shared/input-error";
import { type Command, Option } from "commander";

export interface DataOption {
  data: string;
}

export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

function refuseServer(): never {
  throw new InputError({
    place: "--server",
    message: "This release cannot read from a running server.",
    remedy: "Name its data folder with --data, or download the JSON export and use that file.",
  });
}

/** A subcommand with its example, and the data folder that every command can use. */
export function command(program: Command, usage: string, description: string, example: string): Command {
  return program
    .command(usage)
    .description(description)
    .addOption(new Option("--data <dir>", "the data folder").env("ROLEGRID_DATA").default("rolegrid-data"))
    .addOption(new Option("--server <url>").hideHelp().argParser(refuseServer))
    .addHelpText("after", `\nExample:\n  rolegrid ${example}`);
}
