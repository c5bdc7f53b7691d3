import { quote } from "@rolegrid/shared/text/words";
import type { Db } from "../../platform/db/connection";
import { actorFields, authorFields, type StateComparison, type StateSnapshot } from "../activity/state-check";
import { readEntries } from "../activity/store";
import type { StoredMatrix } from "../matrices/store";
import { listDismissals } from "./store";

export function compareDismissals(db: Db, matrix: StoredMatrix): StateComparison {
  const labelOf = (id: string): string => `The dismissal of finding ${quote(id)} in ${matrix.slug}`;
  const logged = new Map<string, StateSnapshot>();
  for (const entry of readEntries(db, ["finding.dismiss", "finding.restore"], matrix.id)) {
    const { id } = entry.details;
    if (entry.action === "finding.restore") logged.delete(id);
    else logged.set(id, { label: labelOf(id), fields: actorFields(entry) });
  }
  return {
    stored: listDismissals(db, matrix).map((row) => ({ label: labelOf(row.findingId), fields: authorFields(row) })),
    logged: [...logged.values()],
  };
}
