import { type ExportOptions, type OptionName, SQL_DIALECTS, USER_ID_TYPES } from "@rolegrid/shared/export/options";
import { EXPORT_FORMATS, EXPORT_TARGETS, type ExportFormat } from "@rolegrid/shared/export/registry";
import { InputError } from "@rolegrid/shared/input-error";
import { listOf } from "@rolegrid/shared/text/words";
import type { Command } from "commander";
import { refuseOverwrite } from "./files";
import { choice, collect, type SourceOptions, someChoices, sourceCommand } from "./options";
import { warn } from "./output";
import { loadSource } from "./source";

interface Options extends SourceOptions, Pick<ExportOptions, "dialect" | "prefix" | "usersTable" | "userIdType"> {
  format: ExportFormat[];
  output?: string;
  file?: string;
  check?: boolean;
  from?: string;
  /** False with --no-transaction. */
  transaction: boolean;
  role?: string[];
  group?: string[];
}

const FLAGS: [flag: string, option: OptionName][] = [
  ["dialect", "dialect"],
  ["from", "from"],
  ["prefix", "prefix"],
  ["users-table", "usersTable"],
  ["user-id-type", "userIdType"],
  ["no-transaction", "transaction"],
  ["role", "roles"],
  ["group", "groups"],
];

function refuseUnusedFlags(formats: ExportFormat[], given: Partial<Record<OptionName, unknown>>): void {
  for (const [flag, option] of FLAGS) {
    const takers = EXPORT_FORMATS.filter((format) => EXPORT_TARGETS[format].takes?.includes(option));
    if (given[option] !== undefined && !formats.some((format) => takers.includes(format)))
      throw new InputError({ message: `--${flag} is for --format ${listOf(takers, "or")}.`, remedy: "Leave it out." });
  }
}

async function run(source: string, options: Options): Promise<void> {
  const { format: formats, output = "-", file, check, from, dialect, prefix, usersTable, userIdType } = options;
  const transaction = options.transaction ? undefined : false;
  const settings = { dialect, prefix, usersTable, userIdType, transaction, roles: options.role, groups: options.group };
  refuseUnusedFlags(formats, { ...settings, from });
  if (check && output === "-")
    throw new InputError({ message: "--check has no file to check.", remedy: "Name it with --output." });
  const { matrix, stored, isMatrixFile } = await loadSource(source, options);
  const old = from === undefined ? undefined : (await loadSource(from, options)).matrix;

  const { bundleOf } = await import("@rolegrid/shared/export/bundle");
  const { checkFiles, placeFiles, writeFiles } = await import("./export-files");
  const bundle = await bundleOf(matrix, formats, { ...settings, version: stored?.version, from: old });
  for (const { format, notes = [] } of bundle.outputs)
    warn(
      format,
      notes.map((message) => ({ message })),
    );
  const plan = placeFiles(bundle, output, file);
  if (check) {
    if (!checkFiles(plan)) process.exitCode = 1;
    return;
  }
  if (!(isMatrixFile && formats.join() === "json" && !plan.inFolder && !file))
    for (const { name } of plan.files) for (const input of [source, from]) refuseOverwrite(input, name);
  await stored?.logExport({ format: formats.join(), source });
  writeFiles(plan);
}

export function addExport(program: Command): void {
  const formats = EXPORT_FORMATS.map((format) => `  ${format.padEnd(12)}${EXPORT_TARGETS[format].purpose}`);
  sourceCommand(
    program,
    "export <source>",
    "write the code or document that matches a matrix",
    "export shop@12 --format typescript --output permissions.ts",
  )
    .addOption(
      someChoices(
        "--format <formats>",
        "what to write; several, with commas, make one bundle",
        EXPORT_FORMATS,
      ).makeOptionMandatory(),
    )
    .option("--output <path>", "write it here: a file, or the whole bundle as FOLDER/ or NAME.zip")
    .option("--file <name>", "only this file of the bundle")
    .option("--check", "write nothing, and exit 1 if the output is out of date")
    .addOption(choice("--dialect <dialect>", "the database, postgres unless told", SQL_DIALECTS))
    .option("--from <source>", "sql: only the migration from this matrix")
    .option("--prefix <text>", "put this before the name of each table")
    .option("--users-table <name>", "sql: your table of users, for foreign keys to its id")
    .addOption(choice("--user-id-type <type>", "the type of a user's id", USER_ID_TYPES))
    .option("--no-transaction", "sql and seed: leave the transaction to your migration tool")
    .option("--role <key>", "documents and tests: only this role; may be repeated", collect)
    .option("--group <name>", "documents and tests: only this group; may be repeated", collect)
    .addHelpText("after", `\nFormats:\n${formats.join("\n")}`)
    .action(run);
}
