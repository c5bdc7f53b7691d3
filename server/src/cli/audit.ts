import { type Command, Option } from "commander";
import { SEVERITIES } from "../analyzer/rules";
import type { AuditOptions } from "./audit-run";
import { choice, sourceCommand } from "./options";

export function addAudit(program: Command): void {
  sourceCommand(
    program,
    "audit <dir>",
    "find the unprotected routes of a Next.js, Express or Hono application, in a folder or a zip",
    "audit . --matrix matrix.json --fail-on high",
  )
    .option("--matrix <source>", "compare the routes with this matrix")
    .option("--config <file>", "the audit's settings; rolegrid.audit.json in DIR unless told")
    .addOption(
      choice("--format <format>", "the report's format", ["text", "markdown", "json", "sarif"]).default("text"),
    )
    .addOption(new Option("--json", "the same as --format json").conflicts("format"))
    .option("--all", "text: list every route")
    .option("--output <file>", "write the report here")
    .addOption(choice("--fail-on <severity>", "exit 1 on a finding this severe, or worse", SEVERITIES))
    .option("--baseline <file>", "an earlier JSON report, whose findings do not fail")
    .option("--patch [file]", "write a diff that adds the guards; without a file, it takes the report's place")
    .option("--write-matrix <file>", "write the matrix with the missing resources, or a first one from the code")
    .option("--draft", "open a draft with the missing resources on the stored matrix")
    .option("--send", "send the report to the stored matrix's Code audit screen on --server")
    // Imported lazily, so that other commands do not load the native parser.
    .action(async (dir: string, options: AuditOptions) => (await import("./audit-run")).runAudit(dir, options));
}
