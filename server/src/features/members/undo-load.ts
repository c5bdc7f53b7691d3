import { groupBy } from "@rolegrid/shared/collections";
import { enforceLimit } from "@rolegrid/shared/matrix/limits";
import type { Db } from "../../platform/db/connection";
import { Refusal } from "../../platform/refusal";
import type { Actor } from "../activity/actor";
import type { StoredMatrix } from "../matrices/matrices";
import { loadVersion } from "../matrices/versions";
import { spansFrom } from "./history-store";
import type { Load } from "./load-history";
import { loadsOf, requireLoad } from "./load-history";
import type { MemberChange, MemberCounts } from "./member-changes";
import { countChanges, isSameState } from "./member-changes";
import { countMembers } from "./members";
import type { Preview } from "./preview";
import { MOST_LISTED, previewOf, requirePreviewed } from "./preview";
import { isPseudonym } from "./pseudonym";
import { saveChanges } from "./save-members";

const NOTHING_TO_UNDO = {
  message: "There is nothing to undo: nobody is still as this load left them.",
  remedy: "Edit those members, or load a file.",
};

interface UndoPlan {
  changes: MemberChange[];
  /** Left alone, because they were changed again after the load: from how they are now, to how they were before it. */
  skipped: MemberChange[];
}

/** Puts back each member whom the load changed, unless someone has changed that member again since. */
function planUndo(db: Db, stored: StoredMatrix, { revision }: Load, loads: readonly Load[]): UndoPlan {
  const plan: UndoPlan = { changes: [], skipped: [] };
  if (revision === undefined) return plan;
  const undos = new Set(loads.filter(({ kind }) => kind === "undo").map((undo) => undo.revision));

  for (const [id, spans] of groupBy(spansFrom(db, stored, revision), ({ member }) => member.id)) {
    // Someone who was erased never comes back.
    if (isPseudonym(id)) continue;
    const beforeLoad = spans.find(({ until }) => until === revision)?.member;
    const afterLoad = spans.find(({ since }) => since === revision)?.member;
    const current = spans.find(({ until }) => until === undefined)?.member;
    if ((!beforeLoad && !afterLoad) || isSameState(current, beforeLoad)) continue;
    // An edit that arrives at what the load had left is still someone's decision. An undo that does so is not.
    const lastChange = spans.at(-1)?.until ?? spans.at(-1)?.since;
    const isAsLoaded = lastChange === revision || (undos.has(lastChange) && isSameState(current, afterLoad));
    (isAsLoaded ? plan.changes : plan.skipped).push({ before: current, after: beforeLoad });
  }
  const { added, removed } = countChanges(plan.changes);
  enforceLimit("members", countMembers(db, stored) + added - removed);
  return plan;
}

interface UndoPreview extends Preview {
  restored: MemberChange[];
  skipped: { total: number; changes: MemberChange[] };
}

export function previewUndo(db: Db, stored: StoredMatrix, loadId: number): UndoPreview {
  const loads = loadsOf(db, stored);
  const { changes, skipped } = planUndo(db, stored, requireLoad(loads, loadId), loads);
  return {
    ...previewOf(loadVersion(db, stored), changes),
    restored: changes.filter(({ after }) => after).slice(0, MOST_LISTED),
    skipped: { total: skipped.length, changes: skipped.slice(0, MOST_LISTED) },
  };
}

/** Refused unless it makes exactly the changes of the preview that gave `digest`. */
export async function undoLoad(
  db: Db,
  actor: Actor,
  stored: StoredMatrix,
  loadId: number,
  digest: string,
): Promise<MemberCounts> {
  const loads = loadsOf(db, stored);
  const load = requireLoad(loads, loadId);
  const plan = (): MemberChange[] => {
    const { changes } = planUndo(db, stored, load, loads);
    if (changes.length === 0) throw new Refusal("conflict", NOTHING_TO_UNDO);
    return requirePreviewed(loadVersion(db, stored).version.number, changes, digest);
  };
  return countChanges(
    await saveChanges(db, actor, stored, plan, { action: "members.undo", source: load.source, load: load.id }),
  );
}
