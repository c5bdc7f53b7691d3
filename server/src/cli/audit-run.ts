import { existsSync, statSync } from "node:fs";
import { basename, isAbsolute, relative, resolve, sep } from "node:path";
import { addItem } from "@rolegrid/shared/edits/edit";
import type { InputFile } from "@rolegrid/shared/import/input-file";
import { InputError } from "@rolegrid/shared/input-error";
import { parseJson } from "@rolegrid/shared/matrix/json";
import { writeMatrixFile } from "@rolegrid/shared/matrix/write";
import { count } from "@rolegrid/shared/text/words";
import { type Audit, auditTree } from "../analyzer/audit";
import { parseConfig } from "../analyzer/config";
import { finalizeReport } from "../analyzer/finalize-report";
import { createPatch, type PatchTarget } from "../analyzer/fix/patch";
import { markdownReport, textReport } from "../analyzer/formats/documents";
import { sarifReport } from "../analyzer/formats/sarif";
import { firstMatrix, resourcesToAdd } from "../analyzer/matrix/first-matrix";
import { guardSetsOf } from "../analyzer/models/generated-guards";
import { markNew, type Report, reportSchema, type Severity, severityRank } from "../analyzer/report";
import { type FileTree, folderTree, zipTree } from "../analyzer/source/file-tree";
import { findMatrixFile } from "../analyzer/verdicts/visitor-grants";
import { readAs, refuseOverwrite, writeOutput } from "./files";
import type { SourceOptions } from "./options";
import { escapeControls, printNotice, warn } from "./output";
import { loadSource, type MatrixSource } from "./source";

export interface AuditOptions extends SourceOptions {
  matrix?: string;
  config?: string;
  format: "text" | "markdown" | "json" | "sarif";
  json?: boolean;
  all?: boolean;
  output?: string;
  failOn?: Severity;
  baseline?: string;
  patch?: string | true;
  writeMatrix?: string;
  draft?: boolean;
  send?: boolean;
}

/** PowerShell's `>` writes UTF-16. */
const decode = ({ bytes }: InputFile): string =>
  new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "utf-8").decode(bytes);

async function openTree(dir: string): Promise<FileTree> {
  if (existsSync(dir) && statSync(dir).isDirectory()) return folderTree(dir);
  if (dir === "-" || (existsSync(dir) && /\.zip$/i.test(dir))) return readAs(dir, ({ bytes }) => zipTree(bytes));
  throw new InputError({
    place: dir,
    message: "This is not a folder or a zip.",
    remedy: "Name the application's folder.",
  });
}

function parseBaseline(file: InputFile): Pick<Report, "findings"> {
  const { data } = reportSchema.pick({ format: true, findings: true }).safeParse(parseJson(decode(file)));
  if (data) return data;
  throw new InputError({ message: "This is not an audit's report.", remedy: "Write one with --json --output FILE." });
}

/** Undefined when the path is not within the folder. */
function pathWithin(folder: string, path: string): string | undefined {
  const relativePath = relative(folder, path);
  return relativePath.split(sep)[0] === ".." || isAbsolute(relativePath)
    ? undefined
    : relativePath.split(sep).join("/");
}

function validateOptions(
  { draft, send, server, matrix, output, patch, writeMatrix, baseline }: AuditOptions,
  source?: MatrixSource,
): void {
  if (draft && !source?.stored)
    throw new InputError({
      message: "--draft needs a stored matrix.",
      remedy: "Name one with --matrix, or use --write-matrix for a file.",
    });
  if (send && !(source?.stored && server))
    throw new InputError({ message: "--send needs a matrix on a server.", remedy: "Add --server URL --matrix SLUG." });
  for (const path of [output, patch === true ? undefined : patch]) refuseOverwrite(matrix, path);
  if (!source?.isMatrixFile) refuseOverwrite(matrix, writeMatrix);
  if (!matrix && writeMatrix && existsSync(writeMatrix))
    throw new InputError({
      place: writeMatrix,
      message: "A first matrix would replace this file.",
      remedy: "Name it with --matrix too, to add the missing resources.",
    });
  // If the report overwrote the baseline, the next run would accept the findings that this run failed on.
  refuseOverwrite(baseline, output);
}

function patchTarget(
  dir: string,
  { project, report }: Audit,
  options: AuditOptions,
  source?: MatrixSource,
): PatchTarget {
  if (source)
    return { matrix: source.matrix, path: source.isMatrixFile ? pathWithin(dir, `${options.matrix}`) : undefined };
  const matrixInFolder = findMatrixFile(project.tree, ".");
  if (matrixInFolder || guardSetsOf(project).length > 0)
    throw new InputError({
      message: "This application has a matrix, which the patch must follow.",
      remedy: `Add --matrix ${matrixInFolder?.path ?? "SOURCE"}.`,
    });
  return { matrix: firstMatrix(report, basename(resolve(dir))), path: "rolegrid.matrix.json" };
}

function render(report: Report, dir: string, { json, format, all, matrix }: AuditOptions): string {
  if (format === "markdown") return markdownReport(report);
  if (format === "text" && !json) return textReport(report, !!all);
  const matrixFile = matrix && existsSync(matrix) ? pathWithin(".", matrix) : undefined;
  const folder = existsSync(dir) && statSync(dir).isDirectory() ? pathWithin(".", dir) : undefined;
  return `${JSON.stringify(json || format === "json" ? report : sarifReport(report, folder ?? "", matrixFile), null, 2)}\n`;
}

async function publishResults(
  dir: string,
  report: Report,
  options: AuditOptions,
  source?: MatrixSource,
): Promise<void> {
  const missing = source ? resourcesToAdd(report, source.matrix) : [];
  if (options.writeMatrix) {
    const matrix = source
      ? { ...source.matrix, resources: [...source.matrix.resources, ...missing] }
      : firstMatrix(report, basename(resolve(dir)) || "Application");
    writeOutput(options.writeMatrix, writeMatrixFile(matrix));
  }
  if (options.draft && missing.length === 0) printNotice("Every route has a resource, so no draft was opened.");
  else if (options.draft) {
    const address = await source?.stored?.draftEdits(
      "Add the routes that the code has",
      missing.map((resource) => addItem("resources", resource)),
    );
    printNotice(`${count(missing.length, "resource")} in a draft, denied by default. Review it at ${address}`);
  }
  if (options.send && options.server) {
    const { sendAudit } = await import("./remote");
    const slug = `${options.matrix}`.replace(/@.*/, "");
    printNotice(
      `Sent. See ${await sendAudit(options.server, options.token, slug, { name: basename(resolve(dir)), report })}`,
    );
  }
}

export async function runAudit(dir: string, options: AuditOptions): Promise<void> {
  const { failOn, output, patch } = options;
  const tree = await openTree(dir);
  const source = options.matrix === undefined ? undefined : await loadSource(options.matrix, options);
  validateOptions(options, source);
  const config =
    options.config === undefined ? undefined : parseConfig(await readAs(options.config, decode), options.config);
  const baseline = options.baseline === undefined ? undefined : await readAs(options.baseline, parseBaseline);
  const audit = auditTree(tree, config);
  const finalized = finalizeReport(audit.report, source?.matrix);
  const report = baseline ? markNew(finalized, baseline) : finalized;
  if (failOn && report.routes.length === 0)
    throw new InputError({
      place: dir,
      message: "No route was found, so nothing can pass.",
      remedy: "Name the folder that has the application's package.json.",
    });
  warn(dir, report.warnings);

  if (patch) {
    const { diff, warnings } = await createPatch(audit, report, patchTarget(dir, audit, options, source));
    warn("patch", diff ? warnings : [...warnings, { message: "There is nothing to patch." }]);
    writeOutput(patch === true ? undefined : patch, diff);
  }
  if (output || (patch !== true && patch !== "-" && options.writeMatrix !== "-"))
    writeOutput(output, escapeControls(render(report, dir, options)));
  await publishResults(dir, report, options, source);
  if (
    failOn &&
    report.findings.some(({ severity, isNew }) => isNew !== false && severityRank(severity) <= severityRank(failOn))
  )
    process.exitCode = 1;
}
