import {
  EXPORT_FORMATS,
  type ExportFormat,
  exportMatrix,
  SQL_DIALECTS,
  type SqlDialect,
} from "@rolegrid/shared/export/registry";
import { InputError } from "@rolegrid/shared/input-error";
import { type Command, Option } from "commander";
import { readOutput, refuseOverwrite, writeOutput } from "./files";
import { collect, type SourceOptions, sourceCommand } from "./options";
import { printNotice } from "./output";
import { loadSource } from "./source";

interface Options extends SourceOptions {
  format: ExportFormat;
  output?: string;
  check?: boolean;
  dialect?: SqlDialect;
  from?: string;
  role?: string[];
  group?: string[];
}

const FORMAT_OF_FLAG = { dialect: "sql", from: "sql", role: "markdown", group: "markdown" } as const;

async function run(source: string, options: Options): Promise<void> {
  const { format, output, check, dialect, from, role: roles, group: groups } = options;
  for (const [flag, only] of Object.entries(FORMAT_OF_FLAG)) {
    if (flag in options && format !== only)
      throw new InputError({ message: `--${flag} is for --format ${only}.`, remedy: "Leave it out." });
  }
  if (check && (output ?? "-") === "-")
    throw new InputError({ message: "--check has no file to check.", remedy: "Name it with --output." });
  const { matrix, stored, isMatrixFile } = await loadSource(source, options);
  if (!check && !(isMatrixFile && format === "json"))
    for (const input of [source, from]) refuseOverwrite(input, output);
  const old = from === undefined ? undefined : (await loadSource(from, options)).matrix;
  const text = await exportMatrix(matrix, format, { version: stored?.version, dialect, from: old, roles, groups });
  if (!check) await stored?.logExport({ format, source });
  if (!check || output === undefined) return writeOutput(output, text);
  const current = readOutput(output);
  // Git on Windows changes line endings, which outdates nothing.
  if (current?.replaceAll("\r\n", "\n") === text) return;
  printNotice(
    `${output} is ${current === undefined ? "missing" : "out of date"}. Run the same command without --check.`,
  );
  process.exitCode = 1;
}

export function addExport(program: Command): void {
  sourceCommand(
    program,
    "export <source>",
    "write the code or document that matches a matrix",
    "export shop@12 --format typescript --output permissions.ts",
  )
    .addOption(new Option("--format <format>", "what to write").choices(EXPORT_FORMATS).makeOptionMandatory())
    .option("--output <file>", "write it here")
    .option("--check", "write nothing, and exit 1 if the output file is out of date")
    .addOption(new Option("--dialect <dialect>", "sql: the database, postgres unless told").choices(SQL_DIALECTS))
    .option("--from <source>", "sql: only the migration from this matrix")
    .option("--role <key>", "markdown: only this role; may be repeated", collect)
    .option("--group <name>", "markdown: only this group; may be repeated", collect)
    .action(run);
}
