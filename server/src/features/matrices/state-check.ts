import type { Db } from "../../platform/db/connection";
import type { StateComparison } from "../activity/state-check";
import { lastEntry } from "../activity/store";
import type { StoredMatrix } from "./store";

export function compareMatrixSettings(db: Db, matrix: StoredMatrix): StateComparison {
  const label = `The matrix ${matrix.slug}`;
  const fact = (slug: string | undefined, approvalsNeeded: number, usageDays: number | undefined) => ({
    label,
    fields: { slug, "the number of approvals needed": approvalsNeeded, "the number of days of usage": usageDays },
  });
  return {
    stored: [fact(matrix.slug, matrix.approvalsNeeded, matrix.usageDays)],
    logged: [
      fact(
        lastEntry(db, "matrix.create", matrix.id)?.details.slug,
        lastEntry(db, "settings.approvals", matrix.id)?.details.after ?? 0,
        lastEntry(db, "settings.retention", matrix.id)?.details.after,
      ),
    ],
  };
}
