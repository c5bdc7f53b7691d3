import { addItem } from "@rolegrid/shared/edits/edit";
import { InputError } from "@rolegrid/shared/input-error";
import type { Matrix } from "@rolegrid/shared/matrix/schema";
import { finalizeReport } from "../../analyzer/finalize-report";
import { resourcesToAdd } from "../../analyzer/matrix/first-matrix";
import { markNew, type Report } from "../../analyzer/report";
import type { Db } from "../../platform/db/connection";
import { Refusal } from "../../platform/refusal";
import type { Actor } from "../activity/actor";
import { write } from "../activity/write";
import { openDraft } from "../change-requests/drafts/drafts";
import type { StoredMatrix } from "../matrices/store";
import { loadVersion } from "../matrices/versions";
import { auditZip } from "./audit-zip";
import { deleteReport, findReport, insertReport, listReports } from "./store";

const MAX_STORED_REPORTS = 50;

interface ComparedReport {
  report: Report;
  previousId: number | null;
  /** The findings of the previous report that this one no longer has. */
  mended: Report["findings"];
  /** How many resources the newest version lacks for the report's routes. */
  missingResources: number;
}

const newestMatrix = (db: Db, stored: StoredMatrix): Matrix => loadVersion(db, stored, stored.newestVersion).matrix;

function requireReport(db: Db, stored: StoredMatrix, id: number): { name: string; report: Report } {
  const found = findReport(db, stored.id, id);
  if (found) return found;
  throw new Refusal("not-found", {
    message: "There is no such report.",
    remedy: `The newest ${MAX_STORED_REPORTS} are kept.`,
  });
}

/** Returns the stored report's id. */
export function saveReport(db: Db, actor: Actor, stored: StoredMatrix, name: string, received: Report): number {
  // Drop the sender's `isNew` flags. `loadReport` computes them against the previous stored report.
  const report = { ...received, findings: received.findings.map(({ isNew: _, ...finding }) => finding) };
  const counts = { routeCount: report.routes.length, findingCount: report.findings.length };
  return write(db, actor, ({ authorship, record }) => {
    const id = insertReport(db, { matrixId: stored.id, name, ...counts, ...authorship }, report);
    for (const old of listReports(db, stored.id).slice(MAX_STORED_REPORTS)) deleteReport(db, old.id);
    record("audit.report", stored.id, { name, ...counts });
    return id;
  });
}

/** Audits a zipped application against the newest version, and stores only the report. */
export async function saveZipAudit(
  db: Db,
  actor: Actor,
  stored: StoredMatrix,
  { name, bytes }: { name: string; bytes: Uint8Array },
): Promise<number> {
  const matrix = newestMatrix(db, stored);
  return saveReport(db, actor, stored, name, finalizeReport(await auditZip(bytes), matrix));
}

/** Loads a report, and compares it with the previous one of the same name, or else with the previous one of any name. */
export function loadReport(db: Db, stored: StoredMatrix, id: number): ComparedReport {
  const { name, report } = requireReport(db, stored, id);
  const missingResources = resourcesToAdd(report, newestMatrix(db, stored)).length;
  const earlier = listReports(db, stored.id).filter((summary) => summary.id < id);
  const previousId = (earlier.find((summary) => summary.name === name) ?? earlier[0])?.id;
  if (previousId === undefined) return { report, previousId: null, mended: [], missingResources };
  const previous = requireReport(db, stored, previousId).report;
  const currentIds = new Set(report.findings.map((finding) => finding.id));
  const mended = previous.findings.filter((finding) => !currentIds.has(finding.id));
  return { report: markNew(report, previous), previousId, mended, missingResources };
}

/** Opens a draft that adds a resource for each of the report's routes that has none. Returns the draft's id. */
export function draftMissingResources(db: Db, actor: Actor, stored: StoredMatrix, reportId: number): string {
  const missing = resourcesToAdd(requireReport(db, stored, reportId).report, newestMatrix(db, stored));
  if (missing.length === 0)
    throw new InputError({ message: "Every route has a resource.", remedy: "There is nothing to add." });
  return openDraft(db, actor, stored, {
    title: "Add the routes that the code has",
    baseVersion: stored.newestVersion,
    edits: missing.map((resource) => addItem("resources", resource)),
  }).id;
}
