import { groupBy } from "@rolegrid/shared/collections";
import { enforceLimit } from "@rolegrid/shared/matrix/limits";
import type { Db } from "../../platform/db/connection";
import { Refusal } from "../../platform/refusal";
import type { Actor } from "../activity/actor";
import type { StoredMatrix } from "../matrices/store";
import { loadVersion } from "../matrices/versions";
import { listMemberStates } from "./history-store";
import type { MemberLoad } from "./load-history";
import { listLoads, requireLoad } from "./load-history";
import type { MemberChange, MemberCounts } from "./member-changes";
import { assignmentGrowth, countChanges, isSameMember } from "./member-changes";
import type { LoadPreview } from "./preview";
import { MAX_LISTED, previewOf, requirePreviewed } from "./preview";
import { isPseudonym } from "./pseudonym";
import { countAssignments } from "./role-set-store";
import { saveChanges } from "./save-members";
import { countMembers } from "./store";

const NOTHING_TO_UNDO = {
  message: "There is nothing to undo: nobody is still as this load left them.",
  remedy: "Edit those members, or load a file.",
};

interface UndoPlan {
  changes: MemberChange[];
  /** The changes that are not made, because those members were changed again after the load. */
  skipped: MemberChange[];
}

/** Puts back each member whom the load changed, unless someone has changed that member again since. */
function planUndo(db: Db, stored: StoredMatrix, { revision }: MemberLoad, loads: readonly MemberLoad[]): UndoPlan {
  const plan: UndoPlan = { changes: [], skipped: [] };
  if (revision === undefined) return plan;
  const undos = new Set(loads.filter(({ kind }) => kind === "undo").map((undo) => undo.revision));

  for (const [id, states] of groupBy(listMemberStates(db, stored, revision), ({ member }) => member.id)) {
    // Someone who was erased never comes back.
    if (isPseudonym(id)) continue;
    const beforeLoad = states.find(({ until }) => until === revision)?.member;
    const afterLoad = states.find(({ since }) => since === revision)?.member;
    const current = states.find(({ until }) => until === undefined)?.member;
    if ((!beforeLoad && !afterLoad) || isSameMember(current, beforeLoad)) continue;
    // A later edit blocks the undo even if it led back to the loaded state. A later undo that led back to it does not.
    const lastChange = states.at(-1)?.until ?? states.at(-1)?.since;
    const isAsLoaded = lastChange === revision || (undos.has(lastChange) && isSameMember(current, afterLoad));
    (isAsLoaded ? plan.changes : plan.skipped).push({ before: current, after: beforeLoad });
  }
  const { added, removed } = countChanges(plan.changes);
  enforceLimit("members", countMembers(db, stored) + added - removed);
  enforceLimit("scopedAssignments", countAssignments(db, stored) + assignmentGrowth(plan.changes));
  return plan;
}

interface UndoPreview extends LoadPreview {
  restored: MemberChange[];
  skipped: { total: number; changes: MemberChange[] };
}

export function previewUndo(db: Db, stored: StoredMatrix, loadId: number): UndoPreview {
  const loads = listLoads(db, stored);
  const { changes, skipped } = planUndo(db, stored, requireLoad(loads, loadId), loads);
  return {
    ...previewOf(loadVersion(db, stored), changes),
    restored: changes.filter(({ after }) => after).slice(0, MAX_LISTED),
    skipped: { total: skipped.length, changes: skipped.slice(0, MAX_LISTED) },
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
  const loads = listLoads(db, stored);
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
