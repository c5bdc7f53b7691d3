import { affectedPeopleCsv } from "@rolegrid/shared/report/affected-people";
import { writeChangeReport } from "@rolegrid/shared/report/change-report";
import type { Db } from "../../platform/db/connection";
import type { Actor } from "../activity/actor";
import { recordAlone } from "../activity/write";
import type { StoredMatrix } from "../matrices/store";
import type { ChangeSelector } from "./stored-change";
import { loadChange } from "./stored-change";

const REPORTS = {
  markdown: { name: "change-report.md", mediaType: "text/markdown; charset=utf-8" },
  csv: { name: "affected-people.csv", mediaType: "text/csv; charset=utf-8" },
};

/** Logs the download, and returns the report in pieces, because a list of people may not fit in memory. */
export function exportReport(
  db: Db,
  actor: Actor,
  stored: StoredMatrix,
  format: keyof typeof REPORTS,
  selector: ChangeSelector,
): { fileName: string; mediaType: string; content: Iterable<string> } {
  const { analysis, labels } = loadChange(db, stored, selector);
  const { name, mediaType } = REPORTS[format];
  const content = format === "csv" ? affectedPeopleCsv(analysis) : [writeChangeReport(analysis, labels)];
  recordAlone(db, actor, "export.report", stored.id, { file: name, ...selector });
  return { fileName: `${stored.slug}-${labels.to}-${name}`, mediaType, content };
}

/** Logs a file that the browser or the command line generated without the server. */
export function recordClientExport(
  db: Db,
  actor: Actor,
  stored: StoredMatrix,
  file: { format: string; source: string },
): void {
  recordAlone(db, actor, "export.download", stored.id, file);
}
