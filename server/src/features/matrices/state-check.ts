import type { Db } from "../../platform/db/connection";
import { loggedEntries, type StateComparison } from "../activity/state-check";
import type { StoredMatrix } from "./matrices";

const ACTIONS = ["matrix.create", "settings.approvals", "settings.retention"];

export function compareMatrixSettings(db: Db, matrix: StoredMatrix): StateComparison {
  const entries = [...loggedEntries<{ slug?: string; after?: number }>(db, ACTIONS, matrix.id)];
  const latest = (wanted: string) => entries.findLast(({ action }) => action === wanted)?.details;
  const label = `The matrix ${matrix.slug}`;
  const fact = (slug: string | undefined, approvalsNeeded: number, usageDays: number | undefined) => ({
    label,
    fields: { slug, "the number of approvals needed": approvalsNeeded, "the number of days of usage": usageDays },
  });
  return {
    stored: [fact(matrix.slug, matrix.approvalsNeeded, matrix.usageDays)],
    logged: [
      fact(
        latest("matrix.create")?.slug,
        latest("settings.approvals")?.after ?? 0,
        latest("settings.retention")?.after,
      ),
    ],
  };
}
