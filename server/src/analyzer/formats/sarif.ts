import { posix } from "node:path";
import { toSarif } from "@rolegrid/shared/report/sarif";
import { VERSION } from "../../platform/version";
import type { Report } from "../report";
import { RULES } from "../rules";

const LEVELS = { critical: "error", high: "error", medium: "warning", low: "note" } as const;

/** `folder` is the application's path in the repository. Findings that have no file are attached to `matrixFile`. */
export function sarifReport({ findings, advice }: Report, folder: string, matrixFile?: string): object {
  return toSarif({
    tool: { name: "Rolegrid", version: VERSION },
    rules: Object.entries(RULES).map(([id, [title, help]]) => ({ id, title, help })),
    results: [...findings, ...advice].map(({ id, rule, severity, subject, message, file, line, fix }) => ({
      rule,
      level: LEVELS[severity],
      message: `${subject}: ${message}${fix ? ` Guard it: ${fix}` : ""}`,
      file: file ? posix.join(folder, file) : matrixFile,
      line,
      identity: id,
      properties: { severity },
    })),
  });
}
