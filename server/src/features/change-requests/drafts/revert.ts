import { editsBetween } from "@rolegrid/shared/edits/edits-between";
import type { Db } from "../../../platform/db/connection";
import { Refusal } from "../../../platform/refusal";
import type { Actor } from "../../activity/actor";
import { writeOptimistically } from "../../activity/write";
import type { StoredMatrix } from "../../matrices/store";
import { loadVersion } from "../../matrices/versions";
import { openDraft } from "./drafts";
import type { Draft } from "./store";
import { updateDraft } from "./update-draft";

/**
 * Opens a draft that undoes one version and keeps the later ones. The draft is opened on that version and then updated
 * to the newest. If the update has conflicts, the draft stays on the old version until a user resolves them.
 */
export function revertVersion(db: Db, actor: Actor, stored: StoredMatrix, number: number): Draft {
  if (number === 1)
    throw new Refusal("conflict", {
      message: "The first version cannot be reverted.",
      remedy: "Edit the matrix instead.",
    });
  const edits = editsBetween(loadVersion(db, stored, number).matrix, loadVersion(db, stored, number - 1).matrix);
  return writeOptimistically(db, actor, () => {
    const { id } = openDraft(db, actor, stored, { title: `Revert v${number}`, baseVersion: number, edits });
    return updateDraft(db, actor, stored.slug, id, []).draft;
  });
}
