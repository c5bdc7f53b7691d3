#!/usr/bin/env node
import { describeProblem, InputError } from "@rolegrid/shared/input-error";
import { Command, CommanderError } from "commander";
import { storageProblem } from "../platform/db/storage-problem";
import { VERSION } from "../platform/version";
import { addAudit } from "./audit";
import { addBackupAndRestore } from "./backup";
import { addCheck } from "./check";
import { addDiff } from "./diff";
import { addExport } from "./export";
import { addGrantAndRevoke } from "./grant";
import { addImport } from "./import";
import { addLint } from "./lint";
import { addListRole } from "./list-role";
import { addMembers } from "./members";
import { escapeControls, handleWriteErrors, printNotice } from "./output";
import { addResetPassword } from "./reset-password";
import { addServe } from "./serve";
import { addVerify } from "./verify";
import { addWhoCan } from "./who-can";

handleWriteErrors();

const program = new Command("rolegrid")
  .description("Edit a permission matrix, see who loses access, and export the code that enforces it.")
  .addHelpText(
    "after",
    "\nA SOURCE is a file that import reads, or a stored matrix: slug, slug@12, slug@production or slug@draft:ID.\nExit 0: done, or yes. Exit 1: no, or a gate failed. Exit 2: bad input.",
  )
  .version(VERSION)
  .configureOutput({ outputError: (text, write) => write(escapeControls(text)) })
  .showHelpAfterError("Add --help to see what the command takes.")
  .exitOverride();
for (const add of [
  addServe,
  addImport,
  addExport,
  addDiff,
  addCheck,
  addListRole,
  addWhoCan,
  addLint,
  addGrantAndRevoke,
  addAudit,
  addMembers,
  addVerify,
  addBackupAndRestore,
  addResetPassword,
])
  add(program);

try {
  await program.parseAsync();
} catch (error) {
  // Errors exit with 2, because scripts read 1 as "denied" or "a gate failed".
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
  const storage = storageProblem(error);
  const lines =
    error instanceof InputError
      ? error.problems.map(describeProblem)
      : error instanceof CommanderError
        ? []
        : [storage ? describeProblem(storage) : String(error)];
  for (const line of lines) printNotice(`error: ${line}`);
}
