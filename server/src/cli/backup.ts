import { count } from "@rolegrid/shared/text/words";
import type { Command } from "commander";
import { command, type DataOption } from "./options";
import { printLines, printNotice } from "./output";

export function addBackupAndRestore(program: Command): void {
  command(
    program,
    "backup [file]",
    "copy all the data to one file, also while the server runs, and print its path",
    "backup /mnt/backups/rolegrid.db",
  ).action(async (file: string | undefined, { data }: DataOption) =>
    printLines([(await import("../features/backups/backups")).backUp(data, file)]),
  );

  command(
    program,
    "restore <file>",
    "check a backup, and make it the data folder's database",
    "restore /mnt/backups/rolegrid.db --overwrite",
  )
    .option("--overwrite", "replace the data that is there, which is kept as a backup")
    .action(async (file: string, options: DataOption & { overwrite?: boolean }) => {
      const { versions, entries, replaced } = (await import("../features/backups/backups")).restore(
        options.data,
        file,
        options,
      );
      printLines([
        `Restored ${count(versions, "version")} and ${count(entries, "activity entry", "activity entries")}.`,
        ...(replaced ? [`What it replaced is in ${replaced}`] : []),
      ]);
      printNotice("Accounts, tokens and environments are as they were then: check any that have changed since.");
    });
}
